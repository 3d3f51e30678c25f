package hors.tests.benchmark;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import hors.grammar.xtext.HorsRuntimeModule;
import hors.grammar.xtext.HorsStandaloneSetup;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** The baseline for the editor: Xtext's own server on our grammar, reporting only syntax errors. */
public final class StockServer {
  private StockServer() {}

  public static void main(String[] arguments) throws ExecutionException, InterruptedException {
    Module validation =
        binder -> binder.bind(IResourceValidator.class).to(ResourceValidatorImpl.class);
    new HorsStandaloneSetup() {
      @Override
      public Injector createInjector() {
        return Guice.createInjector(
            Modules2.mixin(new HorsRuntimeModule(), new DefaultIdeModule(), validation));
      }
    }.createInjectorAndDoEMFRegistration();
    Module languages =
        new AbstractModule() {
          @Override
          protected void configure() {
            bind(IResourceServiceProvider.Registry.class)
                .toInstance(IResourceServiceProvider.Registry.INSTANCE);
          }
        };
    LanguageServerImpl server =
        Guice.createInjector(Modules2.mixin(new ServerModule(), languages))
            .getInstance(LanguageServerImpl.class);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, System.in, System.out);
    server.connect(launcher.getRemoteProxy());
    launcher.startListening().get();
  }
}
