package org.jgrapht.balanced.io;

import java.util.Map;
import java.util.TreeMap;

/** One small graph in each format that can name its vertices and weigh its edges. */
final class Samples {
    /** What every sample says. The importers of jgrapht-io misread the last two weights. */
    static final String EDGES = "1-2 -1.5, 2-3 0.0000001, 1-3 3000000000";

    static final Map<String, String> BY_NAME = new TreeMap<>();

    static {
        BY_NAME.put(
                "g.csv",
                "source,target,weight,note\n1,2,-1.5,\"Zo\u00eb, Bo\"\n2,3,1e-07,\n1,3,3000000000,x\n");
        BY_NAME.put("g.tsv", "From\tTo\tValue\n1\t2\t-1.5\n2\t3\t1e-07\n1\t3\t3000000000\n");
        BY_NAME.put("g.txt", "# Zo\u00eb's graph\n1 2 -1.5\n2\t3  1e-07\n1 3 3000000000 # last\n");
        BY_NAME.put(
                "g.edgelist",
                "1 2 {'weight': -1.5, 'tag': 'a, b'}\n2 3 {'weight': 1e-07}\n1 3 {'weight': 3000000000}\n");
        BY_NAME.put(
                "g.graphml",
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                <key id="l" for="node" attr.name="label" attr.type="string"/>
                <key id="w" for="edge" attr.name="Weight" attr.type="double"><default>-1.5</default></key>
                <graph edgedefault="directed">
                <node id="1"><data key="l">Zo\u00eb &amp; Bo</data></node><node id="2"/><node id="3"/>
                <edge source="1" target="2"/>
                <edge source="2" target="3"><data key="w">1e-07</data></edge>
                <edge source="1" target="3"><data key="w">3000000000</data></edge>
                </graph></graphml>
                """);
        BY_NAME.put(
                "g.gexf",
                """
                <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
                <graph><attributes class="node">
                <attribute id="0" title="team" type="string"><default>red</default></attribute>
                </attributes><nodes>
                <node id="1" label="Zo\u00eb"><viz:position x="1" y="2"/></node>
                <node id="2"><attvalues><attvalue for="0" value="blue"/></attvalues></node>
                <node id="3"/></nodes><edges>
                <edge source="1" target="2" weight="-1.5"/>
                <edge source="2" target="3" weight="1e-07"/>
                <edge source="1" target="3" weight="3000000000"/>
                </edges></graph></gexf>
                """);
        BY_NAME.put(
                "g.gml",
                """
                Creator "a test"
                graph [
                  node [ id 1 label "Zo\u00eb" graphics [ x 1 y 2 ] ] node [ id 2 ] node [ id 3 ]
                  edge [ source 1 target 2 value -1.5 ]
                  edge [ source 2 target 3 value 1.E-07 ]
                  edge [ source 1 target 3 value "3000000000" ]
                ]
                """);
        BY_NAME.put(
                "g.dot",
                """
                // Zo\u00eb's graph
                digraph G {
                  edge [weight=-1.5]; 1 -> 2;
                  subgraph s { 2 -> 3 [weight=1e-07, label=<<b>x</b>>] }
                  1:n -> "3" [weight="3000000000"]
                }
                """);
        BY_NAME.put(
                "g.json",
                """
                {"directed": false, "graph": {}, "nodes": [
                  {"id": 1, "name": "Zo\u00eb", "pos": [1, 2]}, {"id": 2}, {"id": 3}],
                 "links": [{"source": 1, "target": 2, "weight": -1.5},
                  {"source": 2, "target": 3, "weight": 1e-07},
                  {"source": 1, "target": 3, "weight": 3000000000}]}
                """);
        BY_NAME.put(
                "g.dimacs", "c Zo\u00eb\np edge 3 3\ne 1 2 -1.5\ne 2 3 1e-07\ne 1 3 3000000000\n");
        BY_NAME.put(
                "g.mtx",
                "%%MatrixMarket matrix coordinate real general\n% Zo\u00eb\n3 3 3\n1 2 -1.5\n2 3 1e-07\n1 3 3000000000\n");
    }

    private Samples() {}

    static String tsplib(int cities, String type, String section) {
        return "NAME : g\nDIMENSION: %s\nEDGE_WEIGHT_TYPE : %s\n%s\nEOF\n"
                .formatted(cities, type, section);
    }
}
