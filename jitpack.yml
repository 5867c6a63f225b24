jdk:
  - openjdk17
# The plugins need Maven 3.6.3 or newer.
before_install:
  - sdk install maven 3.9.9
  - sdk use maven 3.9.9
install:
  - mvn -B -pl core -Dmaven.test.skip=true install
