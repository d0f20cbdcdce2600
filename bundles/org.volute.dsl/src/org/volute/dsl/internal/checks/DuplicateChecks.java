package org.volute.dsl.internal.checks;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.volute.dsl.internal.syntax.NodeLocator;
import org.volute.model.internal.Diagnostic;
import org.volute.model.internal.Property;
import org.volute.model.internal.Spelling;
import org.volute.model.source.Place;

/** A property may be stated once. The model keeps only the last, so this reads the node model. */
final class DuplicateChecks {
  private DuplicateChecks() {}

  static void check(EObject element, Problems problems) {
    Map<String, INode> first = new HashMap<>();
    for (INode node : NodeModelUtils.getNode(element).getChildren()) {
      Assignment assignment = GrammarUtil.containingAssignment(node.getGrammarElement());
      boolean hidden = node instanceof ILeafNode leaf && leaf.isHidden();
      if (hidden || assignment == null || !assignment.getOperator().equals("=")) {
        continue;
      }
      INode earlier = first.putIfAbsent(assignment.getFeature(), node);
      if (earlier != null) {
        Property property =
            new Property(element.eClass().getEStructuralFeature(assignment.getFeature()));
        Place place = problems.locator().of(element, shown(node));
        int line = problems.locator().of(element, shown(earlier)).line();
        problems.add(
            Diagnostic.error(
                place,
                "%s is stated twice; it is also on line %d. Keep one."
                    .formatted(Spelling.quote(property.keyword()), line)));
      }
    }
  }

  private static INode shown(INode node) {
    return node.getText().stripTrailing().endsWith("}") ? NodeLocator.keyword(node) : node;
  }
}
