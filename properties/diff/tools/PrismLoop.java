// Runs PRISM's own command line again and again in one Java process, which is slow to start.
// Each line of standard input holds the arguments of one run, between tabs. An empty line stops a
// run that hangs, where Java can still stop a thread.
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;

public final class PrismLoop {
  private static volatile boolean stopping;
  private static volatile boolean mayExit;

  public static void main(String[] ignored) {
    surviveExits();
    try {
      BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
      Thread run = new Thread();
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        stopping = line.isEmpty();
        if (stopping) Thread.class.getMethod("stop").invoke(run);
        run.join();
        if (stopping) {
          System.out.print("\nssg-diff: stopped\n");
          System.out.flush();
        } else {
          String[] arguments = line.split("\t");
          run = new Thread(() -> runPrism(arguments));
          run.start();
        }
      }
      exit(0);
    } catch (Exception failure) {
      failure.printStackTrace();
      exit(1);
    }
  }

  private static void exit(int code) {
    mayExit = true;
    System.exit(code);
  }

  private static final class Exit extends Error {}

  // PRISM ends its process when it refuses a model. Up to Java 17, that can end just the run.
  @SuppressWarnings("removal")
  private static void surviveExits() {
    try {
      System.setSecurityManager(new SecurityManager() {
        @Override
        public void checkPermission(java.security.Permission any) {}

        @Override
        public void checkExit(int code) {
          if (!mayExit) throw new Exit();
        }
      });
    } catch (UnsupportedOperationException laterJava) {
      // Each refusal then costs a new process.
    }
  }

  // By reflection, so that this file compiles without PRISM, and fits each version of it.
  private static void runPrism(String[] arguments) {
    try {
      Class<?> prism = ClassLoader.getSystemClassLoader().loadClass("prism.PrismCL");
      prism.getMethod("main", String[].class).invoke(null, (Object) arguments);
    } catch (ReflectiveOperationException thrown) {
      if (stopping) return;
      Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
      if (!(cause instanceof Exit)) {
        cause.printStackTrace();
        exit(1);
      }
    }
    System.out.print("\nssg-diff: done\n");
    System.out.flush();
  }
}
