package format_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestALongListIsRefusedByItsFirstRows(t *testing.T) {
	const remark = "a remark of the length that people write in a form"
	for header, row := range map[string]string{
		"Name,First choice,Second choice,Remarks": "p%d,Art,Band," + remark,
		"agent,job,cost,remarks":                  "a%d,j,1," + remark,
	} {
		var text strings.Builder
		text.WriteString(header)
		for number := range 140_000 {
			fmt.Fprintf(&text, "\n"+row, number)
		}
		if err := inspect(text.String(), nil).Err; err == nil || !strings.Contains(err.Error(), "rows alone") {
			t.Errorf("%s: %v", header, err)
		}
	}
}
