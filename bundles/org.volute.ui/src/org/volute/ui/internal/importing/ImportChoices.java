package org.volute.ui.internal.importing;

import java.util.Optional;
import org.volute.dsl.edit.DesignMerge;
import org.volute.exchange.ImportRequest;

/**
 * All that the user has said in the wizard.
 *
 * @param slot the statement of the open design to fill; without one, the import is added
 * @param newFile the file to make, or empty if the import goes into the open design
 */
record ImportChoices(
    ImportRequest request, Optional<DesignMerge.Slot> slot, Optional<String> newFile) {}
