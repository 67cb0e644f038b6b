package grid

import (
	"reflect"
	"testing"
)

func TestClipboardCells(t *testing.T) {
	for text, want := range map[string][][]string{
		"7\t8\r\n9\t10\r\n":              {{"7", "8"}, {"9", "10"}},
		"\"Ada\nLovelace\"\t1\nBen\t2":   {{"Ada\nLovelace", "1"}, {"Ben", "2"}},
		"\"a\tb\"\t\"say \"\"hi\"\"\"\n": {{"a\tb", `say "hi"`}},
		"\"Big\" Ben\t5\" pipe\n":        {{`"Big" Ben`, `5" pipe`}},
		"\"Ada\"\t1":                     {{`"Ada"`, "1"}},
		"\"open\t1\nBen\t2":              {{`"open`, "1"}, {"Ben", "2"}},
		"1\n\n3\n":                       {{"1"}, {""}, {"3"}},
		"1\t\n\t2":                       {{"1", ""}, {"", "2"}},
		"1\r2\r":                         {{"1"}, {"2"}},
	} {
		if got := splitCells(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}
