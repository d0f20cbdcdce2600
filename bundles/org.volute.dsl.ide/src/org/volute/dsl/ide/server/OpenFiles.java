package org.volute.dsl.ide.server;

import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.workspace.FileProjectConfig;
import org.eclipse.xtext.workspace.IProjectConfig;
import org.eclipse.xtext.workspace.IWorkspaceConfig;
import org.jspecify.annotations.Nullable;

/** A workspace of one project, which owns every file and has no folder to scan. */
@SuppressWarnings("restriction") // Xtext exports the types of its server's workspace as provisional
final class OpenFiles implements IWorkspaceConfig {
  private final IProjectConfig project =
      new FileProjectConfig(URI.createFileURI("/"), "designs", this);

  @Override
  public Set<? extends IProjectConfig> getProjects() {
    return Set.of(project);
  }

  @Override
  public IProjectConfig findProjectContaining(@Nullable URI member) {
    return project;
  }

  @Override
  public IProjectConfig findProjectByName(@Nullable String name) {
    return project;
  }
}
