# Third-party licences

`vrubka.jar` holds these libraries and fonts. The licence texts are in [`licences/`](../licences), and the notices that they ship are in the jar, under `META-INF/`.

The build makes this page from `app/src/licences/licences.md.ftl`, and `LicencesTest` fails when it is stale. After changing a dependency, run:

```
mvn -Dquick -Pdistribution -Dlicences.folder=../docs process-classes
```

## Libraries

Each licence is as the library's own POM names it.

| Library | Version | Licence |
|---|---|---|
<#list dependencyMap as entry>
<#assign library = entry.getKey()>
| `${library.groupId}:${library.artifactId}` | ${library.version} | ${entry.getValue()?sort?join("; ")} |
</#list>

## Inside those libraries

No POM lists these, so they are kept by hand in the template. The test looks through the jars for fonts and for other libraries' POMs that are not here.

| What | Inside | Licence |
|---|---|---|
| ANTLR 4 runtime, `org.antlr:antlr4-runtime` | `jdbi3-core` | [BSD 3-Clause](../licences/antlr.txt) |
| DejaVu Serif, Sans and Sans Mono, the fonts of every PDF | `jasperreports-fonts` | [Bitstream Vera and Arev licences](../licences/dejavu.txt) |
| Liberation Sans | `pdfbox` | [SIL Open Font License 1.1](../licences/liberation.txt) |
| Adobe's font metrics, glyph lists and CMaps; parts of TwelveMonkeys ImageIO; a CMYK colour profile; Unicode data | `pdfbox`, `fontbox` | Their own terms, in the jar's `META-INF/LICENSE` and `META-INF/NOTICE` |
| FastDoubleParser; Schubfach | `jackson-core` | Their own terms, in the jar's `META-INF/FastDoubleParser-*` and `META-INF/Schubfach-LICENSE` |
| Gson, `com.google.code.gson:gson`; JCIP annotations, `com.github.stephenc.jcip:jcip-annotations` | `nimbus-jose-jwt` | Apache 2.0 |
| Google's GData escapers | `snakeyaml` | Apache 2.0 |
| The Office Open XML and XML signature schemas | `poi-ooxml-lite` | Their own terms, in the jar's `META-INF/LICENSE` |
| SQLite | `sqlite-jdbc` | Public domain |

The fonts' licences allow embedding them in documents, and put no terms on the documents.

To run vrubka with your own build of an LGPL library, put it first on the class path:
`java -cp your.jar:vrubka.jar vrubka.app.cli.Main`. Their sources are published on Maven Central beside the jars.
