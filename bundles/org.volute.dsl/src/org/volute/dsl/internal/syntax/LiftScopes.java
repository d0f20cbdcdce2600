package org.volute.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.jspecify.annotations.Nullable;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Named;

/** A station sees the mains of its own file, and the pumps of that file and of all it imports. */
public class LiftScopes implements IScopeProvider {
  /** Keeps a name in one piece. */
  public static class FlatNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public QualifiedName toQualifiedName(@Nullable String name) {
      return QualifiedName.create(Objects.requireNonNullElse(name, ""));
    }
  }

  /** The elements that a reference can name. The loader puts each import in the resource set. */
  public static List<Named> visible(EObject context, EReference reference) {
    List<Named> visible = new ArrayList<>();
    if (reference.getEReferenceType() == LiftPackage.Literals.MAIN) {
      visible.addAll(((Design) EcoreUtil.getRootContainer(context)).getMains());
    } else {
      for (Resource resource : context.eResource().getResourceSet().getResources()) {
        resource.getContents().forEach(root -> visible.addAll(((Design) root).getPumps()));
      }
    }
    return visible;
  }

  @Override
  public IScope getScope(@Nullable EObject context, @Nullable EReference reference) {
    if (context == null || reference == null) {
      return IScope.NULLSCOPE;
    }
    List<IEObjectDescription> descriptions = new ArrayList<>();
    for (Named named : visible(context, reference)) {
      if (named.getName() != null) {
        descriptions.add(EObjectDescription.create(QualifiedName.create(named.getName()), named));
      }
    }
    return new SimpleScope(descriptions);
  }
}
