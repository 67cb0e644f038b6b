package grid

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

func randomText(random *rand.Rand, alphabet string, longest int) string {
	text := make([]byte, random.IntN(longest+1))
	for at := range text {
		text[at] = alphabet[random.IntN(len(alphabet))]
	}
	return string(text)
}

func TestAPlainNumberIsWhatItsCellMeans(t *testing.T) {
	random, plain := rand.New(rand.NewPCG(1, 1)), 0
	for range 20_000 {
		text := randomText(random, "000123456789999..-", 14)
		number, isPlain := plainNumber(text)
		if !isPlain {
			continue
		}
		plain++
		if want, forbidden, err := format.ParseCell(text); err != nil || forbidden || want != gap.Crisp(number) {
			t.Fatalf("%q is read as %s, but means %v, %t, %v", text, number, want, forbidden, err)
		}
	}
	if plain < 5_000 {
		t.Errorf("only %d numbers were plain", plain)
	}
}

func TestTextWithoutQuotesSplitsAsAnyOther(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 2_000 {
		text := randomText(random, "a\t\n", 7)
		if got, want := splitCells(text), splitQuoted(text); !reflect.DeepEqual(got, want) {
			t.Fatalf("%q gives %q, want %q", text, got, want)
		}
	}
}
