package org.articula.input;

import java.io.IOException;
import java.io.InputStream;

/** Fails once too many bytes have passed, so that a small archive cannot unpack without end. */
final class LimitedStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private long passed;

    LimitedStream(InputStream in, long limit) {
        this.in = in;
        this.limit = limit;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        count(Math.max(count, 0));
        return count;
    }

    private void count(int bytes) throws IOException {
        passed += bytes;
        if (passed > limit) {
            throw new IOException("it holds more than the limit of " + (limit >> 20) + " MB");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
