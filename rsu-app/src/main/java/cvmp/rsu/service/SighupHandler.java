package cvmp.rsu.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.NativeLibrary;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Catches SIGHUP, which would otherwise end the process. The JDK's only way is {@code sun.misc.Signal}, which is used
 * by reflection because naming it draws a warning that cannot be turned off.
 */
@API(status = INTERNAL)
public final class SighupHandler {
    private static final int SIGHUP = 1;

    private final Runnable action;
    private @Nullable Object handler;
    private @Nullable String problem;

    public SighupHandler(Runnable action) {
        this.action = action;
    }

    /**
     * Call it at start and then every so often. jSerialComm has the whole process ignore SIGHUP whenever it comes to
     * load, and the JVM will not catch a signal that is ignored.
     */
    public void keepCatching() {
        try {
            if (problem == null && !install()) {
                // Any function that does no harm serves as a handler for the moment, where the default would kill us.
                NativeLibrary libc = NativeLibrary.getProcess();
                libc.getFunction("signal").invokePointer(new Object[] {SIGHUP, libc.getFunction("getpid")});
                problem = install() ? null : "it is ignored";
            }
        } catch (ReflectiveOperationException | LinkageError e) {
            problem = e.toString();
        }
    }

    /** Why the signal cannot be caught, or null. */
    public @Nullable String problem() {
        return problem;
    }

    private boolean install() throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        if (handler == null) {
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            handler = MethodHandleProxies.asInterfaceInstance(handlerType, MethodHandles.dropArguments(run, 0, signal));
        }
        Object before = signal.getMethod("handle", signal, handlerType)
                .invoke(null, signal.getConstructor(String.class).newInstance("HUP"), handler);
        return !handlerType.getField("SIG_IGN").get(null).equals(before);
    }
}
