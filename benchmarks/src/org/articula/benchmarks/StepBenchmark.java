package org.articula.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.articula.brep.CadModel;
import org.articula.contact.ContactFinder;
import org.articula.contact.Contacts;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.step.StepReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Reading and meshing a STEP file of 1,000 parts, and finding its contacts. */
public class StepBenchmark extends Timed {
    private static final int PLATES = 200;

    private Path file;
    private CadModel model;

    @Setup
    public void generate() throws IOException {
        file = StepFiles.write(PLATES, Files.createTempFile("plates", ".step"));
        model = read();
        Models.require(
                findContacts().contacts().size() == StepFiles.contactsIn(PLATES), "contacts are missing or extra");
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public CadModel read() {
        return StepReader.read(file, Progress.NONE);
    }

    @Benchmark
    public Contacts findContacts() {
        return ContactFinder.find(model, Tolerance.DEFAULT, Progress.NONE);
    }
}
