package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor that shows a file and never changes it. */
public abstract class FileViewer extends EditorPart {
  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  protected final @NonNull Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("A viewer is never dirty");
  }

  @Override
  public final void doSaveAs() {
    throw new UnsupportedOperationException("A viewer does not allow Save As");
  }
}
