package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;

/** An editor of a file. Unless a subclass says otherwise, it never changes it. */
public abstract class FileViewer extends EditorPart {
  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  public final @NonNull Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  /** After Save As. */
  protected final void setFile(@NonNull Path file) {
    setInputWithNotify(new FileInput(file.toAbsolutePath().normalize()));
    setPartName(getEditorInput().getName());
    FileEditors.remember(file());
  }

  /** Handles a command while this editor is active. */
  protected final void handle(@NonNull String command, @NonNull Runnable work) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                work.run();
                return null;
              }
            });
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("A viewer is never dirty");
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("This viewer does not allow Save As");
  }
}
