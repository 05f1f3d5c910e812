package org.taxlab.ui.classes;

import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.taxlab.classroom.ClassLimits;
import org.taxlab.classroom.Classes;
import org.taxlab.classroom.Classroom.Listed;
import org.taxlab.classroom.Lecturer;
import org.taxlab.classroom.Student;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.hosting.OwnerCookie;

/** Classes as the current browser meets them. Call this with the session locked. */
@Component
public final class ClassVisitor {
  private final Classes classes;
  private final OwnerCookie cookie;

  ClassVisitor(Classes classes, OwnerCookie cookie) {
    this.classes = classes;
    this.cookie = cookie;
  }

  public ClassLimits limits() {
    return classes.limits();
  }

  public String create(String name, List<Exercise> exercises) {
    return classes.create(cookie.owner(), name, exercises);
  }

  public List<Listed> taught() {
    return classes.taughtBy(cookie.owner());
  }

  public List<Listed> joined() {
    return classes.joinedBy(cookie.owner());
  }

  public Optional<Lecturer> teach(String code) {
    return classes.teach(cookie.owner(), address(), code);
  }

  public Optional<String> redeem(String secret) {
    return classes.redeem(cookie.owner(), secret);
  }

  public Student enter(String code, String pass) {
    return classes.enter(cookie.owner(), address(), code, pass);
  }

  private static String address() {
    VaadinRequest request = VaadinRequest.getCurrent();
    return String.valueOf(
        request == null
            ? VaadinSession.getCurrent().getBrowser().getAddress()
            : request.getRemoteAddr());
  }
}
