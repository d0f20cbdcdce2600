package org.volute.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.volute.fixtures.Fixtures;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.views.ComplianceView;

class ContradictionTest extends WorkbenchCase {
  @Test
  void theVerdictsSayWhenInputsContradictEachOther() throws Exception {
    DesignEditor editor = open(Fixtures.complete().with("eye 782.2 ft").text());
    assertThat(Screen.sentences(view(ComplianceView.ID))).contains("Inputs contradict each other");
    retype(editor, "eye 782.2 ft", "eye 792.2 ft");
    settle(editor);
    assertThat(Screen.sentences(view(ComplianceView.ID))).doesNotContain("contradict");
  }
}
