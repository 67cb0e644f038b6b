package code

import (
	"slices"
	"strconv"
	"strings"
)

// arguments are those of a call.
type arguments struct {
	call       token
	positional []value
	named      map[string]value
	// keys and keyed are the named arguments in their order.
	keys, keyed []value
}

// get returns an argument by one of its names, or else by its place.
func (a arguments) get(at int, names ...string) value {
	for _, name := range names {
		if v, found := a.named[name]; found {
			return v
		}
	}
	if at < len(a.positional) {
		return a.positional[at]
	}
	return value{}
}

// constructors are the functions that only build a list or a matrix.
var constructors = strings.Fields(`array asarray tensor matrix mat dataframe frame list tuple dict c rbind cbind
	array1d array2d array3d reshape rep t`)

// lastOfName returns the place of the last word of a name such as np.array.
func lastOfName(tokens []token, at int) int {
	for start := at; at-start < longestHead && tokenAt(tokens, at+1).is(".") && tokenAt(tokens, at+2).kind == word; {
		at += 2
	}
	return at
}

func isConstructor(tokens []token, at int) bool {
	at = lastOfName(tokens, at)
	return tokenAt(tokens, at).is(constructors...) && tokenAt(tokens, at+1).is("(")
}

// named reads what begins with a word: a constant, the name of an earlier value, or a call.
func (p *parser) named(depth int) (value, error) {
	if p.accept("new") {
		// Java and C# put a type before the values.
		for start := p.at; p.peek().kind == word || p.peek().is("[", "]"); p.at++ {
			if p.at-start > longestHead {
				return value{}, errNotLiteral
			}
		}
		return p.expression(depth + 1)
	}
	p.at = lastOfName(p.tokens, p.at) + 1
	name := p.tokens[p.at-1]
	if owner := tokenAt(p.tokens, p.at-3); p.values[owner.text].list != nil && tokenAt(p.tokens, p.at-2).is(".") {
		p.at -= 2
		name = owner
	}
	known := p.values[name.text]
	switch next := p.peek(); {
	case next.is("(") && next.before == 0 || next.is("(") && name.is(constructors...):
		return p.call(name, depth)
	case next.is("[") && next.before == 0:
		return p.subscript(known)
	case known != value{} && (p.source.named(name) == nil || p.source.named(name).fault == nil):
		return known, nil
	case name.is("true") || name.text == "T":
		name.text = "true"
		return cellValue(name), nil
	case isMarkWord(name):
		name.text = "inf"
		return cellValue(name), nil
	}
	return value{}, errNotLiteral
}

// subscript reads data["costs"] and costs[0]. The name before it may be unknown.
func (p *parser) subscript(of value) (value, error) {
	key := tokenAt(p.tokens, p.at+1)
	if !tokenAt(p.tokens, p.at+2).is("]") {
		return value{}, errNotLiteral
	}
	p.at += len("[k]")
	if known := p.values[key.text]; key.kind == quoted && known != (value{}) {
		return known, nil
	}
	if of.list == nil {
		return value{}, errNotLiteral
	}
	at := slices.IndexFunc(of.list.keys[:min(len(of.list.keys), longestHead)], func(k value) bool {
		return k.cell != nil && k.cell.text == key.text
	})
	// Only len(costs[0]) has a use for a row, and languages differ on which row that is.
	if key.text == "0" && of.list.keys == nil && tokenAt(p.tokens, p.at-len("[k]")-3).is("len") {
		at = 0
	}
	if at < 0 || at >= len(of.list.items) {
		return value{}, errNotLiteral
	}
	return of.list.items[at], nil
}

func (p *parser) arguments(call token, depth int) (arguments, error) {
	args := arguments{call: call, named: map[string]value{}}
	for p.at++; !p.accept(")"); p.reached = p.at {
		var key token
		if p.peek().kind == word && tokenAt(p.tokens, p.at+1).is("=") {
			key = p.peek()
			p.at += 2
		}
		if key.is("dtype") {
			p.at = lastOfName(p.tokens, p.at) + 1
			continue
		}
		v, err := p.expression(depth + 1)
		if err == nil && p.accept("=>") && v.cell != nil {
			key = *v.cell
			v, err = p.expression(depth + 1)
		}
		switch {
		case err != nil:
			return args, err
		case !p.peek().after(comma) && !p.peek().is(")"):
			return args, errNotLiteral
		case key.text != "":
			args.named[key.text] = v
			args.keys, args.keyed = append(args.keys, cellValue(key)), append(args.keyed, v)
		default:
			args.positional = append(args.positional, v)
			if v.isNumeric() {
				p.numbers++
			}
		}
	}
	return args, nil
}

func (p *parser) call(name token, depth int) (value, error) {
	if name.is("array1d", "array2d", "array3d") {
		return p.miniZincArray(name, depth)
	}
	if !name.is(constructors...) && !name.is("len", "length", "float", "int") {
		return value{}, errNotLiteral
	}
	args, err := p.arguments(name, depth)
	if err != nil {
		return value{}, err
	}
	first := args.get(0, "data")
	switch {
	case name.is("len", "length") && first.list != nil:
		name.text, name.kind = strconv.Itoa(len(first.list.items)), number
		return cellValue(name), nil
	case name.is("float", "int") && first.isNumeric():
		return first, nil
	case name.is("c", "list", "dict", "frame", "rbind", "cbind") &&
		(name.is("c", "rbind", "cbind") || args.keys != nil):
		return args.combined()
	case name.is("matrix") && (args.get(1, "nrow") != value{} || args.named["ncol"] != value{}):
		return args.rMatrix()
	case name.is("reshape") && len(args.positional) == 3:
		// MATLAB and Julia fill a matrix column by column.
		return folded(first, args.get(1), args.get(2), false)
	case name.is("rep"):
		return p.repeat(listOf(name, []value{first}), args.get(1, "times"))
	case name.is("t"):
		return transposed(first)
	case name.is("array", "asarray", "tensor", "matrix", "mat", "dataframe", "list", "tuple") && first.list != nil &&
		len(args.positional) <= 1:
		return args.wrapped(first), nil
	}
	return value{}, errNotLiteral
}

// wrapped returns a list as an array or a data frame, on which a plus or a star is arithmetic.
func (a arguments) wrapped(data value) value {
	wrapped := *data.list
	wrapped.open.text = "("
	wrapped.same = data.list.original()
	if names := a.named["index"]; isFlat(names) {
		wrapped.rowNames = texts(names.list.cells())
	}
	if names := a.named["columns"]; isFlat(names) {
		wrapped.columnNames = texts(names.list.cells())
	}
	return value{list: &wrapped}
}

// combined returns the arguments as the items of a list, as R's c, list, rbind and cbind do.
func (a arguments) combined() (value, error) {
	v := listOf(a.call, a.positional)
	switch {
	case a.keys != nil && a.positional != nil:
		return v, errNotLiteral
	case a.keys != nil && a.call.is("rbind", "cbind"):
		v.list.items = a.keyed
		v.list.rowNames = texts((&list{items: a.keys}).cells())
	case a.keys != nil:
		v.list.keys, v.list.items = a.keys, a.keyed
	case a.call.is("c") && !v.list.every(isCell):
		return v, errNotLiteral
	}
	if a.call.is("cbind") {
		return transposed(v)
	}
	return v, nil
}

// rMatrix reads R's matrix, which is filled column by column unless it says otherwise.
func (a arguments) rMatrix() (value, error) {
	byRow := a.get(3, "byrow")
	return folded(a.get(0, "data"), a.get(1, "nrow"), a.get(2, "ncol"), byRow.cell != nil && byRow.cell.is("true"))
}

// folded returns a flat list as a matrix, of whose sizes one may be left out.
func folded(flat, rowCount, columnCount value, byRow bool) (value, error) {
	rows, _ := rowCount.count()
	columns, _ := columnCount.count()
	if !isFlat(flat) || rows <= 0 && columns <= 0 {
		return flat, errNotLiteral
	}
	items := flat.list.items
	if columns <= 0 {
		columns = len(items) / rows
	} else if rows <= 0 {
		rows = len(items) / columns
	}
	if rows > len(items) || columns > len(items) || rows*columns != len(items) {
		return flat, &malformed{flat.list.open,
			"has " + strconv.Itoa(len(items)) + " values, which do not fill its shape"}
	}
	if !byRow {
		columns = rows
	}
	matrix := listOf(flat.list.open, nil)
	matrix.list.open.text = "("
	for row := range slices.Chunk(items, columns) {
		matrix.list.items = append(matrix.list.items, listOf(flat.list.open, row))
	}
	if !byRow {
		return transposed(matrix)
	}
	return matrix, nil
}

// method reads numpy's .T, .reshape and .tolist.
func (p *parser) method(v value, depth int) (value, error) {
	p.at++
	name := p.peek()
	p.at++
	if name.text == "T" {
		return transposed(v)
	}
	if !name.is("reshape", "tolist") || !p.peek().is("(") {
		return v, errNotLiteral
	}
	args, err := p.arguments(name, depth)
	if err != nil || name.is("tolist") {
		return v, err
	}
	if shape := args.get(0); shape.list != nil {
		args.positional = shape.list.items
	}
	if len(args.positional) != 2 || args.keys != nil {
		return v, errNotLiteral
	}
	return folded(v, args.get(0), args.get(1), true)
}

// miniZincArray reads array2d(rows, columns, values), whose sets may be defined later.
func (p *parser) miniZincArray(name token, depth int) (value, error) {
	if name.is("array3d") {
		return value{}, &malformed{name, "has three dimensions: give each resource a table of its own"}
	}
	head := p.tokens[p.at+1 : min(p.at+longestHead, len(p.tokens))]
	open := find(head, "[")
	if open < 0 {
		return value{}, errNotLiteral
	}
	p.at += 1 + open
	v, err := p.expression(depth + 1)
	if err != nil || v.list == nil || !p.accept(")") {
		return v, firstError(err, errNotLiteral)
	}
	if name.is("array2d") && isFlat(v) {
		v.list.sets = domainOf(head[:open])
	}
	return v, nil
}
