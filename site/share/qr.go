package share

import (
	"fmt"
	"strings"

	qrcode "github.com/skip2/go-qrcode"

	. "gaplab/site/ui"
)

// qrCapacity is the most bytes that a QR code holds, at the lowest level of error correction.
const qrCapacity = 2_953

// qrCode is the outline of a code's dark squares, and how many squares a side has. That is 0 if the text does not fit.
type qrCode struct {
	path string
	size int
}

func newQRCode(text string) *qrCode {
	code, err := qrcode.New(text, qrcode.Low)
	if err != nil {
		return &qrCode{}
	}
	var path strings.Builder
	bitmap := code.Bitmap()
	for y, row := range bitmap {
		for x, dark := range row {
			if dark {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", x, y)
			}
		}
	}
	return &qrCode{path: path.String(), size: len(bitmap)}
}

func (c *qrCode) view() *Node {
	switch {
	case c == nil:
		return nil
	case c.size == 0:
		return El("p.warning", "This link is too long for a QR code. "+
			"A generated instance without its plan has a short link at any size.")
	}
	return El("svg.code", A("role", "img"), Label("QR code of the address"),
		A("viewBox", fmt.Sprintf("0 0 %d %d", c.size, c.size)), A("shape-rendering", "crispEdges"),
		El("path", A("d", c.path)))
}
