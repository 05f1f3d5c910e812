package org.taxlab.released;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.taxlab.model.Internal;

/**
 * What code outside the project can rely on in a class, as lines of text. Each line is one thing
 * that such code may do, so a compatible change only adds lines. The exception is {@link #DUTY}.
 */
final class ApiSurface {

  private static final String EXTENSIBLE = "can be extended";

  /** Marks a method that a subclass has to write. A new one breaks the subclasses there are. */
  private static final String DUTY = "requires ";

  private static final Set<String> OF_EVERY_RECORD =
      Set.of("boolean equals(Object)", "int hashCode()", "String toString()");

  private ApiSurface() {}

  static boolean isOffered(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers())
        && !isInternal(type)
        && (outer == null ? !isInternal(type.getPackage()) : isOffered(outer));
  }

  /** The lines to record at a release. A supertype that is offered records its own members. */
  static Set<String> promisedBy(Class<?> type) {
    return lines(
        type, lineage(type).filter(owner -> owner == type || (isOwn(owner) && !isOffered(owner))));
  }

  /** How the class falls short of the lines recorded for it. */
  static List<String> breaks(Collection<String> promised, Class<?> type) {
    if (!isOffered(type)) {
      return List.of("is no longer offered");
    }
    Set<String> kept = lines(type, lineage(type));
    Stream<String> lost =
        promised.stream().filter(line -> !line.startsWith(DUTY) && !isKept(line, kept));
    Stream<String> imposed =
        kept.stream().filter(line -> line.startsWith(DUTY) && !promised.contains(line));
    return Stream.concat(
            lost.map(line -> "lost: " + line),
            imposed.filter(line -> promised.contains(EXTENSIBLE)).map(line -> "now " + line))
        .toList();
  }

  /** A member may become public, and may stop being final. */
  private static boolean isKept(String line, Set<String> kept) {
    String opened = line.replace("protected ", "");
    return Stream.of(line, opened, line.replace("final ", ""), opened.replace("final ", ""))
        .anyMatch(kept::contains);
  }

  private static Set<String> lines(Class<?> type, Stream<Class<?>> owners) {
    Set<String> lines = new TreeSet<>();
    String kind = type.isInterface() ? "interface" : "class";
    lines.add((isProtected(type.getModifiers()) ? "protected " : "") + kind + variables(type));
    lineage(type)
        .filter(ApiSurface::isOwn)
        .flatMap(ApiSurface::parents)
        .filter(
            parent -> parent != Object.class && isOffered(ResolvableType.forType(parent).toClass()))
        .forEach(parent -> lines.add("is a " + name(parent)));
    List<String> constructors =
        offered(type.getDeclaredConstructors()).map(c -> describe(c, false)).toList();
    String use = isAbstract(type.getModifiers()) ? "super" : "new";
    constructors.forEach(constructor -> lines.add(constructor.replace("<init>", use)));
    boolean extensible =
        !isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface() || !constructors.isEmpty());
    owners.forEach(
        owner ->
            Stream.concat(offered(owner.getDeclaredFields()), offered(owner.getDeclaredMethods()))
                .forEach(member -> lines.add(describe(member, extensible))));
    if (type.isRecord()) {
      lines.removeAll(OF_EVERY_RECORD);
    }
    if (extensible) {
      lines.add(EXTENSIBLE);
      duties(type).forEach(method -> lines.add(DUTY + call(method)));
    }
    return lines;
  }

  private static Stream<Method> duties(Class<?> type) {
    Stream<Method> hidden =
        lineage(type)
            .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
            .filter(method -> !isPublic(method.getModifiers()));
    return Stream.concat(Stream.of(type.getMethods()), hidden)
        .filter(method -> isAbstract(method.getModifiers()) && method.getDefaultValue() == null);
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type), parents(type).flatMap(p -> lineage(ResolvableType.forType(p).toClass())));
  }

  private static Stream<Type> parents(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
  }

  static boolean isOwn(Class<?> type) {
    return type.getName().startsWith("org.taxlab.");
  }

  private static <M extends Member & AnnotatedElement> Stream<Member> offered(M[] members) {
    return Stream.of(members)
        .filter(m -> isVisible(m.getModifiers()) && !m.isSynthetic() && !isInternal(m))
        .map(Member.class::cast);
  }

  private static String describe(Member member, boolean extensible) {
    int flags = member.getModifiers();
    String modifiers =
        (isProtected(flags) ? "protected " : "")
            + (isStatic(flags) ? "static " : "")
            + (isFinal(flags) && (extensible || member instanceof Field) ? "final " : "");
    if (member instanceof Field field) {
      return modifiers + name(field.getGenericType()) + " " + field.getName();
    }
    Executable code = (Executable) member;
    String checked =
        Stream.of(code.getExceptionTypes())
            .filter(e -> !RuntimeException.class.isAssignableFrom(e))
            .map(e -> " throws " + name(e))
            .sorted()
            .collect(joining());
    String result = code instanceof Method m ? name(m.getGenericReturnType()) + " " : "";
    return modifiers + result + call(code) + checked;
  }

  private static String call(Executable code) {
    String parameters =
        Stream.of(code.getGenericParameterTypes()).map(ApiSurface::name).collect(joining(", "));
    return (code instanceof Method ? code.getName() : "<init>")
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")";
  }

  private static String variables(Class<?> type) {
    return type.getTypeParameters().length == 0 ? "" : Arrays.toString(type.getTypeParameters());
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(org\\.taxlab|java\\.lang|java\\.util)\\.", "");
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private static boolean isInternal(AnnotatedElement element) {
    return element.isAnnotationPresent(Internal.class);
  }
}
