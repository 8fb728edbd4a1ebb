package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.testing.Await;
import cvmp.rsu.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The {@code cvmp} command as a process of its own. */
final class CvmpProcess implements AutoCloseable {
    private final Process process;
    private final Path output;

    CvmpProcess(ProcessBuilder command, Path folder) throws IOException {
        output = Files.createTempFile(folder, "cvmp", ".txt");
        // jSerialComm empties the folder that it unpacks into, so processes that start together must not share one.
        Path temp = Files.createTempDirectory(folder, "temp");
        command.command().add(command.command().indexOf("-cp"), "-Djava.io.tmpdir=" + temp);
        command.command().add(command.command().indexOf("-cp"), "-Duser.home=" + temp);
        process = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    static ProcessBuilder command(String command, Path site, String... options) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx96m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                command,
                site.toString()));
        words.addAll(List.of(options));
        return new ProcessBuilder(words);
    }

    /** The library that gives a process other clocks. */
    static Path faketime() throws Exception {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            return folders.map(folder -> folder.resolve("faketime/libfaketimeMT.so.1"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("this test needs Debian's libfaketime"));
        }
    }

    String output() throws IOException {
        return Files.readString(output);
    }

    void awaitOutput(String text) throws Exception {
        try {
            Await.until("cvmp prints " + text, () -> {
                boolean alive = process.isAlive();
                return output().contains(text) || !alive;
            });
        } finally {
            assertThat(output()).contains(text);
        }
    }

    int exitStatus() throws Exception {
        Await.until("cvmp has ended", () -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGTERM. */
    int stop() throws Exception {
        process.destroy();
        return exitStatus();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void signal(String name) throws Exception {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor();
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
