use graphfold::formats::{read_grid, read_grid_queries};

/// Rows parted by `/`, and then any notices.
fn read(text: &str) -> String {
    match read_grid(text.as_bytes()) {
        Ok((grid, notices)) => {
            let row = |row: &[f64]| Vec::from_iter(row.iter().map(f64::to_string)).join(" ");
            let rows = Vec::from_iter(grid.cells().chunks(grid.columns()).map(row)).join("/");
            [vec![rows], notices].concat().join(" | ")
        }
        Err(error) => error.to_string(),
    }
}

const HEADER: &str = "NCOLS 3\nnrows 2\nxllcorner 1.5\nyllcorner -3\nCellSize 30\n";

#[test]
fn one_grid_in_many_spellings() {
    let spellings = [
        "1,-2.5,3\n,5,60\n",
        "\u{feff}1,-2.5,3\r\n,5,60\r\n\r\n",
        "\n# made by hand\n 1 , -2.5,  3 \r , 5, 6e1",
        "1;-2.5;3\n;5;60",
        "sep=;\n1;-2.5;3\n;5;60",
        "1\t-2.5\t3\n\t5\t60\n",
        "1,\t-2.5,\t3\n,\t5,\t60\n",
        "\"1\",\"-2.5\",\"3\"\n\"\",\"5\",\"60\"",
        "1,−2.5,3\n,5,60",
        &format!("{HEADER}NODATA_value -9999\n1 -2.5\n3 -9999.0 5\n\n60"),
        &format!("{HEADER}nodata_value nan\n1 -2,5 3\nNaN 5 60"),
    ];
    for text in spellings {
        assert_eq!(read(text), "1 -2.5 3/NaN 5 60", "{text:?}");
    }
    assert_eq!(read("  1  -2.5 \t +3\n4\u{a0}5 60"), "1 -2.5 3/4 5 60");
}

#[test]
fn a_doubtful_reading_is_told() {
    for (text, start) in [
        ("1,5;2\n3;4", "1.5 2/3 4 | Read a comma"),
        ("1,5 2,5\n3 4", "1.5 2.5/3 4 | Read a comma"),
        ("1,2,\n3,4,\n", "1 2 NaN/3 4 NaN | The last column"),
        ("1,2\n,\n3,4", "1 2/NaN NaN/3 4 | Line 2 has only"),
        ("1\n\n3\n\n", "1/NaN/3 | Took the blank"),
        (",0,1,2\n0,7,7,7\n", "NaN 0 1 2/0 7 7 7 | The first row"),
    ] {
        assert!(read(text).starts_with(start), "{}", read(text));
    }
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    for (text, refusal) in [
        ("1,2,3\n\n7,8", "line 3: expected 3 cells, as in the first row, found 2"),
        ("1,2\n3,high", "line 2: expected a number or an empty cell, found “high”"),
        ("1,2\n3,nan", "line 2: expected a number or an empty cell, found “nan”"),
        ("a,b\n3,4", "line 1: expected a number or an empty cell, found “a”; a grid has no header"),
        (" \n", "expected a grid of numbers, found an empty file"),
        ("ncols 2\n1 2", "line 1: expected nrows in the header, found none"),
        (
            "ncols 7000\nnrows 7000",
            "line 2: expected at most 40,000,000 cells (the limit), found more",
        ),
        (
            &format!("{HEADER}1 2 3\n4 5"),
            "line 7: expected 6 numbers for 2 rows by 3 columns, found only 5",
        ),
        (
            &format!("{HEADER}1 2 3\n4 5 6\n7"),
            "line 8: expected 6 numbers for 2 rows by 3 columns, found more",
        ),
    ] {
        assert_eq!(read(text), refusal);
    }
}

#[test]
fn a_query_must_start_inside_the_grid() {
    let refusal = |text| read_grid_queries(text, 2, 3).unwrap_err().to_string();
    assert_eq!(refusal("value 1 2\nvalue 2 0"), "line 2: expected a row from 0 to 1, found “2”");
    assert!(refusal("cells 1 0 0 0 1 2").contains("a last row of 1 or more"));
    assert!(refusal("cover 0 9 0 9 2 1").contains("not below the lowest"));
    assert!(refusal("cover 0 9 0 9 nan 1").contains("a lowest value"));
}
