package cvmp.v2x.transport;

/** What the transports' threads have in common. */
final class TransportThreads {
    private TransportThreads() {}

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Interrupts the thread and gives it a moment to let go of its port. */
    static void stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
