module consumer {
    requires dev.sunder.analysis;
    requires dev.sunder.forkjoin;
    requires dev.sunder.formats;
    requires dev.sunder.sequential;
}
