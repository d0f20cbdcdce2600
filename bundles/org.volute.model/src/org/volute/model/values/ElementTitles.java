package org.volute.model.values;

import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.ALTERNATIVE__CAPITAL;
import static org.volute.model.lift.LiftPackage.Literals.BEND__AT;
import static org.volute.model.lift.LiftPackage.Literals.CROSSING__AT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__KIND;
import static org.volute.model.lift.LiftPackage.Literals.FITTING__LABEL;
import static org.volute.model.lift.LiftPackage.Literals.IMPELLER__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.JUNCTION__RECEIVER;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.OUTAGE__AT;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__LENGTH;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__SIZE;
import static org.volute.model.lift.LiftPackage.Literals.PIPE__WALL_CLASS;
import static org.volute.model.lift.LiftPackage.Literals.POSITION__AT;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__PUMP;
import static org.volute.model.lift.LiftPackage.Literals.REACH__FROM;
import static org.volute.model.lift.LiftPackage.Literals.REACH__TO;
import static org.volute.model.lift.LiftPackage.Literals.RELIEF_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.SERVICE__AT;
import static org.volute.model.lift.LiftPackage.Literals.TARGET__FLOW;
import static org.volute.model.lift.LiftPackage.Literals.VESSEL__AT;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__FLUSHING;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Alternative;
import org.volute.model.lift.Bend;
import org.volute.model.lift.Chapter;
import org.volute.model.lift.Cost;
import org.volute.model.lift.Crossing;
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
import org.volute.model.lift.Outage;
import org.volute.model.lift.Paragraph;
import org.volute.model.lift.Picture;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Position;
import org.volute.model.lift.Project;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Reach;
import org.volute.model.lift.ReliefValve;
import org.volute.model.lift.Renewal;
import org.volute.model.lift.Service;
import org.volute.model.lift.Study;
import org.volute.model.lift.Target;
import org.volute.model.lift.Vessel;

/** Gives elements short titles for lists and outlines, such as "Station MapleRidge". */
public final class ElementTitles {
  private ElementTitles() {}

  /** The title of an element of a design that has no errors. */
  public static String of(EObject element) {
    return of(
        element,
        feature ->
            switch (element.eGet(feature)) {
              case null -> "";
              case Measure measure -> MeasureReader.text(measure);
              case Named named -> named.getName();
              case Object other -> other.toString();
            });
  }

  /** The title of an element of any design, given the typed text of each of its features. */
  public static String of(EObject element, Function<EStructuralFeature, String> value) {
    String title =
        switch (element) {
          case Network network -> "Low-pressure sewer " + network.getName();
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
          case Load load when LoadCounts.isUnknown(load) -> "Load of unknown size";
          case Load load -> value.apply(LOAD__COUNT) + " " + load.getSource();
          case Reach reach -> "Reach " + value.apply(REACH__FROM) + " to " + value.apply(REACH__TO);
          case Junction junction -> "Joins " + value.apply(JUNCTION__RECEIVER);
          case Crossing crossing -> "Crossing at " + value.apply(CROSSING__AT);
          case Service service -> "Service at " + value.apply(SERVICE__AT);
          case AirValve valve -> "Air valve at " + value.apply(AIR_VALVE__AT);
          case ReliefValve valve -> "Relief valve at " + value.apply(RELIEF_VALVE__AT);
          case Vessel vessel -> "Surge vessel at " + value.apply(VESSEL__AT);
          case Outage outage -> "Outage at " + value.apply(OUTAGE__AT);
          case Impeller impeller -> "Impeller " + value.apply(IMPELLER__DIAMETER);
          case Target target -> "Target " + value.apply(TARGET__FLOW);
          case FieldTest test -> "Field test " + test.getTitle();
          case Study study -> "Study " + study.getTitle();
          case Alternative alternative -> alternative.getTitle();
          case Cost cost ->
              (element.eContainingFeature() == ALTERNATIVE__CAPITAL ? "Capital: " : "Annual: ")
                  + cost.getTitle();
          case Renewal renewal -> "Renewal: " + renewal.getTitle();
          case Home home -> "Home " + home.getTitle();
          case Position position ->
              (element.eContainingFeature() == ZONE__FLUSHING
                      ? "Flushing station at "
                      : "Air valve at ")
                  + value.apply(POSITION__AT);
          case Bend bend -> "Bend at " + value.apply(BEND__AT);
          case Chapter chapter ->
              "Report chapter "
                  + chapter.getTopic().getLiteral()
                  + (chapter.getSubject() == null ? "" : " of " + chapter.getSubject());
          case Paragraph paragraph -> "Paragraph";
          case Picture picture -> "Picture " + picture.getPath();
          case Disposition line -> line.eClass().getName() + " of " + line.getRule();
          default -> new Property(element.eContainingFeature()).label();
        };
    return title.strip();
  }
}
