// Package link holds the page's work as plain data, and packs it into links.
package link

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"strings"
)

// MaxUnpacked is the most bytes that a link may unpack to.
const MaxUnpacked = 16 << 20

// Comfortable is the length of address that mail and chat programs can be trusted with.
const Comfortable = 2_000

const prefix = "v1."

// Errors of links.
var (
	ErrDamaged  = errors.New("this link is cut off or damaged: ask for it again, or for a file")
	ErrTooLarge = errors.New("this is past the limit of 16 MB for an unpacked link: share a file instead")
	ErrNewer    = errors.New("this was made by a newer GAP Lab: reload the page to update it")
)

// isVersioned reports whether a fragment begins as a link of any version does.
func isVersioned(fragment string) bool {
	version, _, found := strings.Cut(fragment, ".")
	return found && len(version) > 1 && strings.TrimRight(version, "0123456789") == "v"
}

// Encode returns the URL fragment, without its #: a version, then the work as JSON in zlib in URL-safe base 64.
func Encode(work *Work) (string, error) {
	data := []byte(JSON(work))
	if len(data) > MaxUnpacked {
		return "", ErrTooLarge
	}
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	if _, err := writer.Write(data); err != nil {
		return "", err
	}
	err := writer.Close()
	return prefix + base64.RawURLEncoding.EncodeToString(packed.Bytes()), err
}

// Decode reads a fragment. The checksum of zlib catches a link that was cut or changed.
func Decode(fragment string) (*Work, error) {
	// Mail programs fold long lines, and sentences end in full stops.
	unfold := strings.NewReplacer("%20", "", "%0A", "", "%0D", "", " ", "", "\n", "")
	fragment = strings.TrimRight(unfold.Replace(fragment), ".,;)>")
	payload, ours := strings.CutPrefix(fragment, prefix)
	switch {
	case !ours && isVersioned(fragment):
		return nil, ErrNewer
	case !ours:
		return nil, ErrDamaged
	}
	reader, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	if err != nil {
		return nil, ErrDamaged
	}
	data, err := io.ReadAll(io.LimitReader(reader, MaxUnpacked+1))
	if len(data) > MaxUnpacked {
		return nil, ErrTooLarge
	}
	work := &Work{}
	if err != nil || !plausible(data) || json.Unmarshal(data, work) != nil {
		return nil, ErrDamaged
	}
	return work, nil
}

// plausible bounds the lists of a link before they are built: outside its texts, real work has few values.
func plausible(data []byte) bool {
	const mostValues = 100_000
	values, inText := 0, false
	for at := 0; at < len(data); at++ {
		switch c := data[at]; {
		case inText && c == '\\':
			at++
		case c == '"':
			inText = !inText
		case !inText && c == ',':
			values++
		}
	}
	return values < mostValues
}

// JSON returns work, or a part of it, as it is stored.
func JSON(value any) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // Work is text, whole numbers and lists of them, which always encode.
	return strings.TrimSpace(out.String())
}
