package cvmp.rsu.field;

import cvmp.v2x.codec.JsonDecoder;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.transport.MessageSink;

/** Takes a radio's own header off the messages of one link. Other senders on that link may put none. */
record HeaderSkipper(int headerBytes, MessageSink next) implements MessageSink {
    @Override
    public void accept(byte[] bytes, int offset, int length) {
        int skipped = hasHeader(bytes, offset, length) ? headerBytes : 0;
        next.accept(bytes, offset + skipped, length - skipped);
    }

    private boolean hasHeader(byte[] bytes, int offset, int length) {
        if (headerBytes == 0 || length <= headerBytes || isJson(bytes, offset, length)) {
            return false;
        }
        if (isJson(bytes, offset + headerBytes, length - headerBytes)) {
            return true;
        }
        Unwrapper unwrapper = new Unwrapper(headerBytes);
        return unwrapper.unwrap(bytes, offset, length).id() == 0 || unwrapper.envelopeOffset() > offset;
    }

    /** A header that merely starts like JSON does not also end like it. */
    private static boolean isJson(byte[] bytes, int offset, int length) {
        int last = offset + length - 1;
        while (last > offset && Character.isWhitespace(bytes[last])) {
            last--;
        }
        return bytes[last] == '}' && JsonDecoder.looksLikeJson(bytes, offset, length);
    }
}
