package org.taxlab.hosting;

import com.vaadin.flow.spring.SpringServlet;
import org.atmosphere.cpr.ApplicationConfig;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Gives push as many threads as requests have. Atmosphere would start 200, whatever the memory. */
@Component
final class PushThreads implements BeanPostProcessor {
  /** A thread waits this long for a tab's next message, while other tabs wait for the thread. */
  private static final String LINGER_MILLIS = "1";

  private final Environment settings;

  PushThreads(Environment settings) {
    this.settings = settings;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof ServletRegistrationBean<?> servlet
        && servlet.getServlet() instanceof SpringServlet) {
      servlet.addInitParameter(
          ApplicationConfig.BROADCASTER_ASYNC_WRITE_THREADPOOL_MAXSIZE,
          settings.getRequiredProperty(MemoryPlan.THREADS));
      servlet.addInitParameter(ApplicationConfig.BROADCASTER_WAIT_TIME, LINGER_MILLIS);
    }
    return bean;
  }
}
