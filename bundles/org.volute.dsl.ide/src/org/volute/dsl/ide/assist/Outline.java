package org.volute.dsl.ide.assist;

import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__CAPITAL;
import static org.volute.model.lift.LiftPackage.Literals.BEND__AT;
import static org.volute.model.lift.LiftPackage.Literals.CROSSING__AT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__KIND;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__LABEL;
import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.JUNCTION__MAIN;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL_CLASS;
import static org.volute.model.lift.LiftPackage.Literals.POSITION__AT;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__PUMP;
import static org.volute.model.lift.LiftPackage.Literals.REACH__FROM;
import static org.volute.model.lift.LiftPackage.Literals.REACH__TO;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__AT;
import static org.volute.model.lift.LiftPackage.Literals.TARGET__FLOW;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__FLUSHING;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.ide.edit.ElementPath;
import org.volute.dsl.ide.edit.Source;
import org.volute.dsl.ide.edit.Span;
import org.volute.model.internal.Property;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Alternative;
import org.volute.model.lift.Bend;
import org.volute.model.lift.Cost;
import org.volute.model.lift.Crossing;
import org.volute.model.lift.Details;
import org.volute.model.lift.Disposition;
import org.volute.model.lift.FieldTest;
import org.volute.model.lift.Fitting;
import org.volute.model.lift.Home;
import org.volute.model.lift.Impeller;
import org.volute.model.lift.Import;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Load;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Network;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Position;
import org.volute.model.lift.Project;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Renewal;
import org.volute.model.lift.Service;
import org.volute.model.lift.Study;
import org.volute.model.lift.Table;
import org.volute.model.lift.Target;

/**
 * One entry in the outline of a design.
 *
 * @param path its element
 * @param label its name
 * @param span what to select in the text
 * @param children the entries inside it, in the order of the text
 */
public record Outline(ElementPath path, String label, Span span, List<Outline> children) {
  /** The entries at the top of a design. */
  public static List<Outline> of(Source source) {
    return within(source, source.model());
  }

  private static List<Outline> within(Source source, EObject element) {
    if (element instanceof Table || element instanceof Details) {
      return List.of();
    }
    return element.eContents().stream()
        .filter(child -> !(child instanceof Measure))
        .map(
            child ->
                new Outline(
                    ElementPath.of(child),
                    labelOf(source, ElementPath.of(child)),
                    Span.of(source.locator().of(child)),
                    within(source, child)))
        .sorted(Comparator.comparingInt(entry -> entry.span().start()))
        .toList();
  }

  /** An element in a few words, such as "Station CedarRun" or "30 ft of 4 in pvc-c900 dr-18". */
  public static String labelOf(Source source, ElementPath path) {
    Function<EStructuralFeature, String> value = feature -> source.value(path, feature, 0);
    Object element = path.in(source.model()).map(Object.class::cast).orElse(path);
    String label =
        switch (element) {
          case Network network -> "Low-pressure " + network.getName();
          case Named named -> named.eClass().getName() + " " + named.getName();
          case Project project -> "Project " + project.getTitle();
          case Import line -> "Import " + line.getPath();
          case Pipe pipe ->
              value.apply(PIPE__LENGTH)
                  + " of "
                  + value.apply(PIPE__SIZE)
                  + " "
                  + pipe.getMaterial()
                  + " "
                  + value.apply(PIPE__WALL_CLASS);
          case Fitting fitting ->
              (fitting.getCount() == null ? "" : value.apply(FITTING__COUNT) + " x ")
                  + value.apply(FITTING__KIND)
                  + value.apply(FITTING__LABEL);
          case PumpSet set -> value.apply(PUMP_SET__COUNT) + " x " + value.apply(PUMP_SET__PUMP);
          case Load load -> value.apply(LOAD__COUNT) + " " + load.getSource();
          case Reach reach -> "Reach " + value.apply(REACH__FROM) + " to " + value.apply(REACH__TO);
          case Junction junction -> "Joins " + value.apply(JUNCTION__MAIN);
          case Crossing crossing -> "Crossing at " + value.apply(CROSSING__AT);
          case Service service -> "Service at " + value.apply(SERVICE__AT);
          case AirValve valve -> "Air valve at " + value.apply(AIR_VALVE__AT);
          case Impeller impeller -> "Impeller " + value.apply(IMPELLER__DIAMETER);
          case Target target -> "Target " + value.apply(TARGET__FLOW);
          case FieldTest test -> "Field test " + test.getTitle();
          case Study study -> "Study " + study.getTitle();
          case Alternative alternative -> alternative.getTitle();
          case Cost cost ->
              (path.feature() == ALTERNATIVE__CAPITAL ? "Capital: " : "Annual: ") + cost.getTitle();
          case Renewal renewal -> "Renewal: " + renewal.getTitle();
          case Home home -> "Home " + home.getTitle();
          case Position position ->
              (path.feature() == ZONE__FLUSHING ? "Flushing station at " : "Air valve at ")
                  + value.apply(POSITION__AT);
          case Bend bend -> "Bend at " + value.apply(BEND__AT);
          case Disposition line -> line.eClass().getName() + " of " + line.getRule();
          default -> new Property(path.feature()).label();
        };
    return label.strip();
  }
}
