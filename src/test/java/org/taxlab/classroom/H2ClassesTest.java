package org.taxlab.classroom;

class H2ClassesTest extends ClassesContract {
  @Override
  String url() {
    return "jdbc:h2:mem:classes;LOCK_TIMEOUT=10000";
  }
}
