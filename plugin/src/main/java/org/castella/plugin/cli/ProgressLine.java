package org.castella.plugin.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** A progress line on a terminal, shown once the work has taken two seconds. Safe for several threads. */
final class ProgressLine implements AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long REDRAW_MILLIS = 200;
    private static final int BAR = 24;
    private static final int LINE = 78;

    private final Terminal terminal;
    private final Timer timer = new Timer(true);
    private final long started = System.nanoTime();
    private String stage = "";
    private double total;
    private double done;
    private boolean shown;
    private boolean closed;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.interactive()) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    QUIET_MILLIS,
                    REDRAW_MILLIS);
        }
    }

    /** Starts a stage of so many steps; zero when they cannot be counted. */
    synchronized void stage(String name, double steps) {
        stage = name;
        total = steps;
        done = 0;
    }

    void step() {
        advance(1);
    }

    synchronized void advance(double steps) {
        done += steps;
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        closed = true;
        if (shown) {
            terminal.err().print("\r" + " ".repeat(LINE) + "\r");
        }
    }

    private synchronized void draw() {
        if (closed) {
            return;
        }
        int filled = total > 0 ? (int) (BAR * Math.max(0, Math.min(1, done / total))) : 0;
        String bar = total > 0 ? " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]" : " ...";
        String line = Terminal.plain(stage) + bar + " "
                + Duration.ofNanos(System.nanoTime() - started).toSeconds() + " s";
        terminal.err().print("\r" + (line + " ".repeat(LINE)).substring(0, LINE));
        terminal.err().flush();
        shown = true;
    }
}
