package org.ambit.ui.scenario.form;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Named;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One value of an object, such as a station's capacity, as text that a field or a cell can edit.
 *
 * @param feature the feature at which the validator reports problems with the value; null if there
 *     is none
 * @param write enters text, or throws an {@link InputException} with the cause; null if the value
 *     cannot be edited
 * @param choices the texts to choose from; none if any may be typed
 */
public record Property<T>(
    String title,
    @Nullable EStructuralFeature feature,
    Function<T, String> read,
    @Nullable BiConsumer<T, String> write,
    Supplier<List<String>> choices) {
  public static final List<String> YES_NO = List.of("yes", "no");

  public static <T> Property<T> text(
      String title,
      @Nullable EStructuralFeature feature,
      Function<T, String> read,
      @Nullable BiConsumer<T, String> write) {
    return new Property<>(title, feature, read, write, List::of);
  }

  /** An attribute of any simple type. */
  public static <T extends EObject> Property<T> of(String title, EAttribute feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    if (type == boolean.class) {
      return new Property<>(
          title,
          feature,
          part -> (Boolean) part.eGet(feature) ? "yes" : "no",
          (part, text) -> part.eSet(feature, flag(text)),
          () -> YES_NO);
    }
    if (feature.getEType() instanceof EEnum values) {
      Supplier<List<String>> names =
          () -> values.getELiterals().stream().map(EEnumLiteral::getName).toList();
      return new Property<>(
          title,
          feature,
          part -> part.eGet(feature).toString(),
          (part, text) ->
              part.eSet(feature, values.getELiterals().get(index(text, names.get())).getInstance()),
          names);
    }
    return text(
        title,
        feature,
        part ->
            part.eGet(feature) instanceof Double number
                ? Text.plain(number)
                : Objects.toString(part.eGet(feature), ""),
        (part, text) ->
            part.eSet(
                feature,
                text.isBlank() && !type.isPrimitive()
                    ? null
                    : type == String.class ? text.strip() : number(text, type)));
  }

  /** A fraction, shown in percent. */
  public static <T extends EObject> Property<T> percent(String title, EAttribute feature) {
    return text(
        title + " (%)",
        feature,
        part ->
            part.eGet(feature) instanceof Double share
                ? Text.plain(Math.rint(share * 1e8) / 1e6)
                : "",
        (part, text) -> {
          boolean unset = text.isBlank() && !feature.getEType().getInstanceClass().isPrimitive();
          part.eSet(feature, unset ? null : (Object) fraction(text));
        });
  }

  private static double fraction(String percent) {
    return Math.rint(FieldParser.number(percent.replace("%", "")) * 1e8) / 1e10;
  }

  /**
   * A reference to one of the parts, chosen by name. {@code none} is the text for having no part,
   * such as "always" for a shift. It is null if a part must be chosen.
   */
  public static <T extends EObject> Property<T> reference(
      String title,
      EReference feature,
      Supplier<List<? extends Named>> parts,
      @Nullable String none) {
    Supplier<List<String>> names =
        () ->
            Stream.concat(parts.get().stream().map(ScenarioParts::label), Stream.ofNullable(none))
                .toList();
    return new Property<>(
        title,
        feature,
        part ->
            part.eGet(feature) instanceof Named named
                ? ScenarioParts.label(named)
                : Objects.toString(none, ""),
        (part, text) -> {
          int index =
              text.isBlank() && none != null ? parts.get().size() : index(text, names.get());
          part.eSet(feature, index < parts.get().size() ? parts.get().get(index) : null);
        },
        names);
  }

  /** References to any number of the parts, as names with commas between. None reads "any". */
  public static <T extends EObject> Property<T> references(
      String title, EReference feature, Supplier<List<? extends Named>> parts) {
    return text(
        title,
        feature,
        part -> {
          List<?> chosen = (List<?>) part.eGet(feature);
          return chosen.isEmpty()
              ? "any"
              : chosen.stream()
                  .map(Named.class::cast)
                  .map(ScenarioParts::label)
                  .collect(Collectors.joining(", "));
        },
        (part, text) -> {
          List<String> names = parts.get().stream().map(ScenarioParts::label).toList();
          part.eSet(
              feature,
              Stream.of(text.split("[,;]"))
                  .filter(name -> !name.isBlank() && !name.strip().equalsIgnoreCase("any"))
                  .map(name -> parts.get().get(index(name, names)))
                  .distinct()
                  .toList());
        });
  }

  /** Enters text as the value of a part. The property must be one that can be edited. */
  void enter(T part, String text) {
    BiConsumer<T, String> writer = write;
    if (writer == null) {
      throw new IllegalStateException(title + " cannot be edited");
    }
    writer.accept(part, text);
  }

  /** Adapts this property to an object from which its part can be found. */
  public <S> Property<S> via(Function<S, T> part) {
    return new Property<>(
        title,
        feature,
        owner -> read.apply(part.apply(owner)),
        (owner, text) -> enter(part.apply(owner), text),
        choices);
  }

  /** The position of a text among the names, ignoring case. Any other text is refused. */
  public static int index(String text, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(text.strip())) {
        return i;
      }
    }
    String listed = names.stream().limit(10).map(Text::quote).collect(Collectors.joining(", "));
    throw new InputException(
        Text.quote(text) + " is not one of " + listed + (names.size() > 10 ? " and so on." : "."));
  }

  private static boolean flag(String text) {
    return index(
            Text.lower(text).replaceAll("^(true|1)$", "yes").replaceAll("^(false|0)$", "no"),
            YES_NO)
        == 0;
  }

  private static Object number(String text, Class<?> type) {
    if (type == double.class || type == Double.class) {
      return FieldParser.number(text);
    }
    try {
      return type == int.class || type == Integer.class
          ? (Object) Integer.valueOf(text.strip())
          : (Object) Long.valueOf(text.strip());
    } catch (NumberFormatException e) {
      throw new InputException(Text.quote(text) + " is not a whole number.");
    }
  }
}
