package org.taxlab;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.taxlab.cli.Commands;

/** Entry point: runs a command if one is given, and serves the web app otherwise. */
@SpringBootApplication(proxyBeanMethods = false)
public class TaxLab {

  private TaxLab() {}

  public static void main(String[] args) {
    if (Commands.areAskedFor(args)) {
      System.exit(Commands.execute(args));
    }
    SpringApplication.run(TaxLab.class, args);
  }
}
