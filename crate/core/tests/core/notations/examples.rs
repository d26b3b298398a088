//! Single texts, each with the graph that it means or the reason why it has none.

use graphfold::formats::{Format, ReadOptions, read};

use crate::support::{spelled, try_read};

#[test]
fn notations_read_as_they_are_meant_and_odd_names_stay_names() {
    let cases = [
        ("HLA-B;HLA-A\nIL-6;C4A", "HLA-B>HLA-A IL-6>C4A"),
        ("BRCA1,BRCA2\nTP53,MDM2", "BRCA1>BRCA2 TP53>MDM2"),
        ("source,target\nsource,a\na,sink", "source>a a>sink"),
        ("a,b\nb,c\n\nstart,end\nc,d", "a>b b>c c>d start>end"),
        ("5 2\n2 3\n5 1", "2>3 5>1 5>2"),
        ("D F 7.5\nD I 2", "D>F D>I"),
        (
            "http://a.org/x,y http://b.org\nhttp://b.org http://a.org/x,y",
            "http://a.org/x,y>http://b.org http://b.org>http://a.org/x,y",
        ),
        ("a -> b, c\nb -> d", "a>b a>c b>d"),
        (
            "alpha -> beta, gamma\nbeta -> delta\ngamma -> delta",
            "alpha>beta alpha>gamma beta>delta gamma>delta",
        ),
        ("A -- B\nB -- C", "A-B B-C"),
        ("A => B\nB => C", "A>B B>C"),
        ("A --> B\nB --> C", "A>B B>C"),
        ("1 -> 2 -> 3", "1>2 2>3"),
        ("A–B\nB–C", "A>B B>C"),
        ("1-2\n2-3\n3-4", "1>2 2>3 3>4"),
        ("A → B (5)\nB → C (3)", "A>B B>C"),
        ("A -> B : 5\nB -> C : 3", "A>B B>C"),
        ("A -> B [weight=2]\nB -> C [weight=3]", "A>B B>C"),
        ("a -> b;\nb -> c;", "a>b b>c"),
        ("A to B\nB to C\nC to D", "A>B B>C C>D"),
        ("A B 5\nB C 3", "A>B B>C"),
        ("A - B 5\nB - C 7", "A>B B>C"),
        ("A - B: 5\nB - C: 7", "A>B B>C"),
        ("0: 1 2\n1: 2\n2:", "0>1 0>2 1>2"),
        ("0 -> 1 2\n1 -> 2\n2 -> 0", "0>1 0>2 1>2 2>0"),
        ("0 --> [1, 2]\n1 --> [2]\n2 --> []", "0>1 0>2 1>2"),
        ("Vertex 0: 1 2\nVertex 1: 2\nVertex 2: 0", "0>1 0>2 1>2 2>0"),
        ("Adjacency list of vertex 0: 1 -> 2\nAdjacency list of vertex 1: 2", "0>1 0>2 1>2"),
        ("A: [('B', 1), ('C', 4)]\nB: [('C', 2)]", "A>B A>C B>C"),
        ("A:\n  - B\n  - C\nB:\n  - C", "A>B A>C B>C"),
        ("- [a, b]\n- [b, c]", "a>b b>c"),
        ("1. A -> B\n2. B -> C", "A>B B>C"),
        ("Edges:\nA-B\nB-C", "A>B B>C"),
        ("Edges: (A,B), (B,C), (C,D)", "A>B B>C C>D"),
        ("Nodes: A, B, C, D\nEdges: A-B, B-C", "A>B B>C"),
        ("V={1,2,3,4}, E={(1,2),(2,3)}", "1>2 2>3"),
        ("G = ({a,b,c},{(a,b),(b,c)})", "a>b b>c"),
        ("(1,2),(2,3),(3,4)", "1>2 2>3 3>4"),
        ("(1,2) (2,3) (3,4)", "1>2 2>3 3>4"),
        ("<1,2>, <2,3>", "1>2 2>3"),
        ("{1,2},{2,3}", "1>2 2>3"),
        ("[(0, 1, {'weight': 3}), (1, 2, {'weight': 4})]", "0>1 1>2"),
        ("{0: [1, 2], 1: [2], 2: []}", "0>1 0>2 1>2"),
        ("{0: {1, 2}, 1: {2}, 2: set()}", "0>1 0>2 1>2"),
        ("defaultdict(<class 'list'>, {0: [1, 2], 1: [2]})", "0>1 0>2 1>2"),
        ("const graph = { a: ['b', 'c'], b: ['c'], c: [] };", "a>b a>c b>c"),
        ("new Map([['a', ['b']], ['b', ['c']]])", "a>b b>c"),
        ("{A=[B, C], B=[C], C=[]}", "A>B A>C B>C"),
        ("map[0:[1 2] 1:[2]]", "0>1 0>2 1>2"),
        ("vector<vector<int>> adj = {{1,2},{2},{}};", "0>1 0>2 1>2"),
        ("let edges = vec![(0, 1), (1, 2)];", "0>1 1>2"),
        ("G.add_edge(1, 2)\nG.add_edge(2, 3)", "1>2 2>3"),
        (
            "import networkx as nx\nG = nx.Graph()\nG.add_edges_from([(1,2),(2,3)])\nnx.draw(G)",
            "1-2 2-3",
        ),
        ("array([[0, 1, 0],\n       [0, 0, 1],\n       [1, 0, 0]])", "0>1 1>2 2>0"),
        ("tensor([[0, 1, 1, 2],\n        [1, 0, 2, 1]])", "0>1 1>0 1>2 2>1"),
        ("[[0. 1. 0.]\n [0. 0. 1.]\n [1. 0. 0.]]", "0>1 1>2 2>0"),
        ("[0, 1, 0]\n[0, 0, 1]\n[1, 0, 0]", "0>1 1>2 2>0"),
        ("s = [1 1 2 3];\nt = [2 3 3 4];\nG = graph(s,t);", "1-2 1-3 2-3 3-4"),
        ("data.frame(from=c(\"a\",\"b\"), to=c(\"b\",\"c\"))", "a>b b>c"),
        ("edge(a,b).\nedge(b,c).", "a>b b>c"),
        ("[{from: 'a', to: 'b'}, {from: 'b', to: 'c'}]", "a>b b>c"),
        ("{\"edges\": [[1,2],[2,3]], \"nodes\":[1,2,3,4]}", "1>2 2>3"),
        ("{\"from\": [\"oak\", \"elm\"], \"to\": [\"elm\", \"ash\"]}", "oak>elm elm>ash"),
        ("[[\"source\",\"target\"],[\"a\",\"b\"],[\"b\",\"c\"]]", "a>b b>c"),
        ("5\n1 2\n2 3\n3 4\n4 5", "1>2 2>3 3>4 4>5"),
        ("5\n4\n1 2\n2 3\n3 4\n4 5", "1>2 2>3 3>4 4>5"),
        ("4 3\nA B\nB C\nC D", "A>B B>C C>D"),
        ("3\n1 2\n2 3\n3 1", "1>2 2>3 3>1"),
        ("1\n4 3\n1 2\n2 3\n3 4", "1>2 2>3 3>4"),
        ("4 4\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0", "0>1 1>2 2>3 3>0"),
        ("  A B C\nA 0 1 0\nB 0 0 1\nC 1 0 0", "A>B B>C C>A"),
        ("   0  1  2\n0  0  1  0\n1  0  0  1\n2  1  0  0", "0>1 1>2 2>0"),
        ("   0  1\n0  5  7\n1  7  9\n2  9  5", "5>7 7>9 9>5"),
        ("     a    b\n0  oak  elm\n1  elm  ash", "oak>elm elm>ash"),
        (
            "      source       target\n0   Old Mill  High Street\n1  High Street   Quay",
            "Old Mill>High Street High Street>Quay",
        ),
        ("     [,1] [,2]\n[1,] \"a\"  \"b\"\n[2,] \"b\"  \"c\"", "a>b b>c"),
        ("# A tibble: 2 × 2\n  from  to\n  <chr> <chr>\n1 a     b\n2 b     c", "a>b b>c"),
        (
            "┌─────────┬─────────┐\n│ src     │ dst     │\n│ varchar │ varchar │\n├─────────┼─────────┤\n│ a       │ b       │\n│ b       │ c       │\n└─────────┴─────────┘",
            "a>b b>c",
        ),
        (
            "shape: (2, 2)\n┌─────┬─────┐\n│ x   ┆ y   │\n│ --- ┆ --- │\n│ str ┆ str │\n╞═════╪═════╡\n│ a   ┆ b   │\n│ b   ┆ c   │\n└─────┴─────┘",
            "a>b b>c",
        ),
        ("Person | Knows\n--- | ---\nAnn | Bob\nBob | Cy", "Ann>Bob Bob>Cy"),
        (
            "+---+---+\n| a | b |\n+---+---+\n| b | c |\n+---+---+\n| c | d |\n+---+---+",
            "a>b b>c c>d",
        ),
        (
            "mysql> select * from e;\n+---+---+\n| p | q |\n+---+---+\n| 1 | 2 |\n| 2 | 3 |\n+---+---+\n2 rows in set (0.00 sec)",
            "1>2 2>3",
        ),
        ("id,name,manager_id\n1,Ann,\n2,Bob,1\n3,Cy,1", "2>1 3>1"),
        ("id,parent_id\n1,\n2,1\n3,1", "2>1 3>1"),
        ("employee,manager\nAnn,\nBob,Ann\nCy,Ann", "Bob>Ann Cy>Ann"),
        ("head,relation,tail\na,r,b\nb,r,c", "a>b b>c"),
        ("owl eats vole\nfox eats vole\nvole eats grass", "owl>vole vole>grass fox>vole"),
        ("e1,a,b\ne2,b,c\ne3,c,a", "a>b b>c c>a"),
        ("1,a,b\n2,b,c\n3,c,a", "a>b b>c c>a"),
        ("0.5,a,b\n0.7,b,c", "a>b b>c"),
        ("a,5,b\nb,7,c", "a>b b>c"),
        ("2024-01-02 a b\n2024-01-03 b c", "a>b b>c"),
        ("Откуда,Куда\nа,б\nб,в", "а>б б>в"),
        ("Person A,Person B\nAnn,Bob\nBob,Cy", "Ann>Bob Bob>Cy"),
        (
            "Node 1,Node 2\nNode 3,Node 4\nNode 5,Node 6",
            "Node 1>Node 2 Node 3>Node 4 Node 5>Node 6",
        ),
        ("Room A,Room B\nRoom C,Room D", "Room A>Room B Room C>Room D"),
        ("user,item,rating\n1,101,5\n2,102,3", "1>101 2>102"),
        (
            "1.000000000000000000e+00 2.000000000000000000e+00\n2.000000000000000000e+00 3.000000000000000000e+00",
            "1>2 2>3",
        ),
        ("from,to\nNA,ZA\nZA,BW", "NA>ZA ZA>BW"),
        ("from,to\n1,2\n2,NULL", "1>2"),
        ("1 2 3", "1>2"),
        ("1 2, 2 3, 3 4", "1>2 2>3 3>4"),
        ("a,b b,c c,d", "a>b b>c c>d"),
        ("1 2; 2 3; 3 4", "1>2 2>3 3>4"),
        ("1,2|2,3|3,4", "1>2 2>3 3>4"),
        ("10.0.0.1 10.0.0.2\n10.0.0.2 10.0.0.3", "10.0.0.1>10.0.0.2 10.0.0.2>10.0.0.3"),
        (
            "10.0.0.1:80 10.0.0.2:443\n10.0.0.2:443 10.0.0.3:22",
            "10.0.0.1:80>10.0.0.2:443 10.0.0.2:443>10.0.0.3:22",
        ),
        ("12:30 12:45\n12:45 13:00", "12:30>12:45 12:45>13:00"),
        ("A-1 A-2\nA-2 B-1", "A-1>A-2 A-2>B-1"),
        ("(0,0) (0,1)\n(0,1) (1,1)", "(0,0)>(0,1) (0,1)>(1,1)"),
        ("f(x) g(x)\ng(x) h(x,y)", "f(x)>g(x) g(x)>h(x,y)"),
        ("std::vec std::mem\nstd::mem core::ptr", "std::vec>std::mem std::mem>core::ptr"),
        ("O'Hara D'Arcy\nD'Arcy O'Neil", "O'Hara>D'Arcy D'Arcy>O'Neil"),
        ("-1 -2\n-2 3", "-2>3 -1>-2"),
        ("x-1,x-2\nx-3,x-4", "x-1>x-2 x-3>x-4"),
        ("\"Smith, J.\";\"Lee, K.\"\n\"Lee, K.\";\"Wu, L.\"", "Smith, J.>Lee, K. Lee, K.>Wu, L."),
        ("[main] [util]\n[util] [io]", "[main]>[util] [util]>[io]"),
        (
            "http://a.org/?q=1&r=2 http://b.org/\nhttp://b.org/ http://a.org/",
            "http://a.org/?q=1&r=2>http://b.org/ http://b.org/>http://a.org/",
        ),
        ("@startuml\nA --> B\nB --> C\n@enduml", "A>B B>C"),
        ("A\tB\tC\nA\t0\t1\t0\nB\t0\t0\t1\nC\t1\t0\t0", "A>B B>C C>A"),
        ("start,end\n1,2\n2,3", "1>2 2>3"),
        ("source,target,weight\n1,2,3\n,,\n2,3,4", "1>2 2>3"),
        ("to,from\na,b\nb,c", "b>a c>b"),
        ("A-B, B-C, C-D", "A>B B>C C>D"),
        ("A-B B-C C-D", "A>B B>C C>D"),
        (r#"[{"u":1,"v":2},{"u":2,"v":3}]"#, "1>2 2>3"),
    ];
    for (text, edges) in cases {
        assert_eq!(try_read(text).map(|it| spelled(&it.graph)), Ok(edges.to_owned()), "{text}");
    }
}

#[test]
fn text_without_one_clear_reading_does_not_open() {
    for text in [
        "AB BC CD DA",
        "AB, BC, CD",
        "c(1,2, 2,3, 3,1)",
        "4 3\n1 2\n2 3\n3 4\n2\n1 4\n2 3",
        "    source target\n0        1      2\n..     ...    ...\n99       4      5",
        "Ann,likes,Bob\nBob,knows,Cy\nCy,hates,Ann",
        "name,age,city\nAnn,31,Rome\nBob,25,Oslo",
        "Hello, this is just a sentence about graphs.\nAnother sentence follows it here.",
        "The quick brown fox",
        "def f(x):\n    return x + 1",
        "a b c",
        "1,2,3,4,5",
        "a b\nb c\nd",
        "stateDiagram-v2\n  [*] --> A\n  A --> B",
        "(a)-[:KNOWS]->(b)\n(b)-[:KNOWS]->(c)",
    ] {
        assert!(try_read(text).is_err(), "{text}");
    }
}

#[test]
fn a_question_shows_what_each_answer_would_give() {
    let error = try_read("a b c\nc d a").unwrap_err();
    let edges = |format| {
        let sketch = error.sketches().iter().find(|sketch| sketch.format == format).unwrap();
        sketch.edges.iter().map(|ends| ends.concat()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(edges(Format::Paths), "ab bc cd da");
    assert_eq!(edges(Format::Adjacency), "ab ac ca cd");
}

#[test]
fn a_guess_is_told_and_can_be_overruled() {
    let notices = |text| try_read(text).unwrap().notices.concat();
    assert!(notices("Lähtö;Määränpää\nA;B\nB;C\nC;A").contains("If it is a header"));
    assert!(notices("3 2\n1 2\n2 3").contains("no header"));
    let mut options = ReadOptions::default();
    options.header = Some(false);
    assert_eq!(read(b"3 2\n1 2\n2 3", options, &mut |_| {}).unwrap().graph.edge_count(), 3);
}
