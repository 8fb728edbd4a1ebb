package cvmp.rsu.cli;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import cvmp.rsu.decode.Describer;
import cvmp.rsu.decode.Entry;
import cvmp.rsu.decode.MessageFile;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.sitefile.SiteFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "decode",
        description = "Prints a JSON line for each message in hex lines, JSON or a packet capture, plain or in gzip.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class DecodeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Standard input if absent or -.")
    private @Nullable Path file;

    @Option(names = "--site", paramLabel = "SITE.yaml", description = "Also puts each vehicle on a lane of this site.")
    private @Nullable Path site;

    @Mixin
    private VendorHeaderOption vendorHeader;

    @Override
    public Integer call() throws IOException {
        Describer describer = describer();
        // ASCII alone reads the same in any locale, and a sender's text cannot steer the terminal.
        ObjectWriter json = new ObjectMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);
        PrintWriter out = spec.commandLine().getOut();
        try (InputStream in = file == null || file.toString().equals("-") ? System.in : MessageFile.open(file)) {
            MessageFile messages = new MessageFile(in);
            for (Entry entry = messages.next(); entry != null; entry = messages.next()) {
                out.println(json.writeValueAsString(describer.describe(entry, messages.unit())));
                // System.out keeps its errors to itself, and a closed pipe must end an endless input.
                if (out.checkError() || System.out.checkError()) {
                    throw new IOException("the output was closed or is full");
                }
            }
        }
        spec.commandLine().getErr().println(describer.summary());
        return 0;
    }

    /** A site's own header length holds unless the option gives one. */
    private Describer describer() {
        if (site == null) {
            return new Describer(vendorHeader.bytes(), null);
        }
        SiteFile siteFile = SiteFile.read(site);
        Deployment.Udp udp = Deployment.read(siteFile, site).udp();
        int headerBytes = vendorHeader.bytes() == 0 && udp != null ? udp.headerBytes() : vendorHeader.bytes();
        return new Describer(headerBytes, siteFile.site());
    }
}
