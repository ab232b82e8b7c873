/** Reading and writing numbers, tables and matrices. */
module dev.sunder.formats {
    requires transitive dev.sunder.api;
    requires ch.randelshofer.fastdoubleparser;
    requires com.google.common;
    requires de.siegmar.fastcsv;

    exports dev.sunder.formats;
}
