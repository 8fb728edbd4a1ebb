package cvmp.rsu.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import org.apiguardian.api.API;

/** Catches SIGHUP, which would otherwise end the process. */
@API(status = INTERNAL)
public final class Hangup {
    private Hangup() {}

    /** Returns a warning if it cannot. The JDK's only way is {@code sun.misc.Signal}. Naming that class draws a warning which cannot be turned off. */
    public static Optional<String> onSignal(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            Object handler =
                    MethodHandleProxies.asInterfaceInstance(handlerType, MethodHandles.dropArguments(run, 0, signal));
            Object before = signal.getMethod("handle", signal, handlerType)
                    .invoke(null, signal.getConstructor(String.class).newInstance("HUP"), handler);
            return before.equals(handlerType.getField("SIG_IGN").get(null))
                    ? Optional.of("SIGHUP is ignored in this process, as under nohup")
                    : Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.of("SIGHUP cannot be caught, and would stop the unit (" + e + ")");
        }
    }
}
