// Command deep uses what the runtime's tables are for: it grows its stack, collects garbage, recovers and is traced.
package main

import "runtime"

func descend(depth int) int {
	if depth == 0 {
		runtime.GC()
		return 0
	}
	held := make([]int, depth)
	held[0] = depth
	return descend(depth-1) + held[0]
}

func main() {
	defer func() {
		place, _, line, _ := runtime.Caller(0)
		println(recover().(int), runtime.FuncForPC(place).Name(), line)
	}()
	panic(descend(1000))
}
