package org.taxlab;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Entry point: runs a command if one is given, and serves the web app otherwise. */
@SpringBootApplication(proxyBeanMethods = false)
public class TaxLab {

  private TaxLab() {}

  public static void main(String[] args) {
    SpringApplication.run(TaxLab.class, args);
  }
}
