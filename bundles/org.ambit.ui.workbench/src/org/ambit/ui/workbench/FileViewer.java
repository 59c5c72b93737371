package org.ambit.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;

/**
 * The base of Ambit's editors. It only shows its file, unless a subclass overrides the methods for
 * saving.
 */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public abstract class FileViewer extends EditorPart {
  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  public final Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  /** Makes this the editor of another file, as after Save As. */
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
              public @Nullable Object execute(ExecutionEvent event) {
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
