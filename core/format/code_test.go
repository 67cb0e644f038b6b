package format_test

import (
	"strings"
	"testing"

	"gaplab/core/format"
)

const (
	pyCosts = "[[4, 2.5, 1000], [3, 6, 5]]"
	pySizes = "[[2, 3, 4], [3, 3, 2]]"
)

// programs holds the instance plain as code and models have it.
//
//nolint:misspell // GAMS has American keywords.
var programs = map[string]string{
	"Python in a function": `import numpy as np
from ortools.linear_solver import pywraplp

def create_data_model():
    """Don't solve = [1, 2]."""
    data = {}
    data["costs"] = ` + pyCosts + `
    data['resource_usage'] = ` + pySizes + `  # hours
    data["capacities"] = [5, 6]
    data["num_workers"] = len(data["costs"])
    return data

def main():
    data = create_data_model()
    time_limit = 10
    x = {}
    objective_terms = []
    for w in range(2):
        x[w, 0] = solver.BoolVar(f"x[{w}]")
    solver.Minimize(solver.Sum(objective_terms))
    total_cost = 0
    total_cost += solver.Objective().Value()`,
	"numpy with types": "C: np.ndarray = np.array(" + pyCosts + ", dtype=np.float64)\n" +
		"W = np.array([2, 3, 4, 3, 3, 2]).reshape(2, 3)\nb = np.array([5, 6])",
	"numpy turned": "cost = np.array([[4, 3], [2.5, 6], [1000, 5]]).T\nweights = " + pySizes + "\ncap = (5, 6)",
	"jobs first":   "cost = [[4, 3], [2.5, 6], [1000, 5]]\ndemand = [[2, 3], [3, 3], [4, 2]]\ncapacity = [5, 6]",
	"an alias":     "m1 = " + pyCosts + "\ncosts = np.array(m1)\nsizes = " + pySizes + "\nlimits = [5] + [6]",
	"numpy printed": "costs:\n[[   4.     2.5 1000. ]\n [   3.     6.\n     5. ]]\nResource usage:\n" +
		"array([[2, 3, 4],\n       [3, 3, 2]])\nCapacities: [5 6]",
	"dictionaries": `cost = {"Ada": {"A": 4, "B": 2.5, "C": 1000}, "Ben": {"A": 3, "B": 6, "C": 5}}
hours = {("Ada", "A"): 2, ("Ada", "B"): 3, ("Ada", "C"): 4, ("Ben", "A"): 3, ("Ben", "B"): 3, ("Ben", "C"): 2}
capacity = {"Ben": 6, "Ada": 5}`,
	"a Python dictionary": "{'costs': " + pyCosts + ", 'weights': " + pySizes + ", 'capacities': [5, 6]}",
	"pandas": "cost = pd.DataFrame(" + pyCosts + ", index=['Ada', 'Ben'], columns=['A', 'B', 'C'])\n" +
		"hours = " + pySizes + "\ncapacity = [5, 6]",
	"MATLAB": "clear; % it's a test\nC = [4, 2.5, ...\n 1000; 3 6 5];\nA = [2 3; 3 3; 4 2]';\nb = [5 6]';",
	"Julia": "using JuMP\nc = [4 2.5 1000\n     3 6 5]\nw = [2 3 4\n     3 3 2]\nb = [5, 6]\n" +
		"@objective(model, Min, sum(c .* x))",
	"R": "cost <- matrix(c(4, 2.5, 1000,\n 3, 6, 5), nrow = 2, byrow = TRUE)\n" +
		"weight <- matrix(c(2, 3, 3, 3, 4, 2), 2, 3)\ncapacity <- c(5L, 6L)",
	"R by rows": "costs <- rbind(c(4, 2.5, 1000), c(3, 6, 5))\n" +
		"sizes = cbind(c(2, 3), c(3, 3), c(4, 2))\ncap <- c(5, 6)",
	"Java": "public class A {\n  // data\n  final double[][] costs = {\n{4, 2.5, 1000},\n{3, 6, 5},\n};\n" +
		"int[][] sizes = new int[][] {{2, 3, 4}, {3, 3, 2}};\nint[] capacities = {5, 6};\n}",
	"C":          "int cost[2][3] = {{4, 2.5, 1000}, {3, 6, 5}};\nint w[2][3] = {{2,3,4},{3,3,2}};\nint b[2] = {5, 6};",
	"JavaScript": "const problem = { costs: " + pyCosts + ", weights: " + pySizes + ", capacities: [5, 6] };",
	"JSON nested": `{"meta": {"version": "2.1"}, "data": {"costMatrix": ` + pyCosts + `, "resources": ` + pySizes +
		`, "agentCapacities": [5, 6]}}`,
	"JSON flat": `{"m": 2, "n": 3, "costs": [4, 2.5, 1000, 3, 6, 5], "weights": [2, 3, 4, 3, 3, 2], "cap": [5, 6]}`,
	"JSON records": `{"machines": [{"name": "Ada", "capacity": 5, "costs": [4, 2.5, 1000], "hours": [2, 3, 4]},
		{"name": "Ben", "capacity": 6, "costs": [3, 6, 5], "hours": [3, 3, 2]}]}`,
	"JSON pairs": `[{"agent":"Ada","job":"A","cost":4,"hours":2,"capacity":5},
		{"agent":"Ada","job":"B","cost":2.5,"hours":3,"capacity":5},{"agent":"Ada","job":"C","cost":1000,"hours":4},
		{"agent":"Ben","job":"A","cost":3,"hours":3,"capacity":6},{"agent":"Ben","job":"B","cost":6,"hours":3},
		{"agent":"Ben","job":"C","cost":5,"hours":2}]`,
	"Spanish names": "costos = " + pyCosts + "\nrecursos = " + pySizes + "\ncapacidades = [5, 6]",
	"LaTeX matrices": `\[ c_{ij} = \begin{pmatrix} 4 & 2.5 & 1000 \\ 3 & 6 & 5 \end{pmatrix}, \quad
		a = \left[\begin{array}{ccc} 2 & 3 & 4 \\ 3 & 3 & 2 \end{array}\right] \] and $b = (5, 6)$.`,
	"LaTeX tables": `\begin{table}[h]\centering\caption{Costs} % of the plan
		\begin{tabular}{@{}lrrr@{}}\toprule
		& \multicolumn{3}{c}{Jobs} \\ \cmidrule(lr){2-4}
		& $J_1$ & $J_2$ & $J_3$ \\ \midrule
		\textbf{R\&D} & 4 & 2.5 & 1{,}000 \\[2pt] Ben & 3 & 6 & $5$ \\ \bottomrule \end{tabular}\end{table}
		\begin{table}\begin{tabular}{|l|c|c|c|c|}\hline
		& $J_1$ & $J_2$ & $J_3$ & Capacity \\ \hline R\&D & 2 & 3 & 4 & 5 \\ Ben & 3 & 3 & 2 & 6 \\ \hline
		\end{tabular}\caption{Hours needed}\end{table}`,
	"AMPL with odd names": ampl + amplData,
	"MiniZinc, jobs first": `enum TASK = {A, B, C}; int: k = 2; set of int: WHO = 1..k;
		array[TASK, WHO] of float: q = [| 4, 3 | 2.5, 6
		| 1000, 5 |];
		array[TASK, WHO] of int: h = array2d(TASK, WHO, [2, 3, 3, 3] ++ [4, 2]); array[WHO] of int: room = [5, 6];
		array[TASK, WHO] of var 0..1: x;
		constraint forall(i in WHO)(sum(j in TASK)(h[j,i] * x[j,i]) <= room[i]);
		var float: total = sum(i in WHO, j in TASK)(q[j,i] * x[j,i]);
		solve minimize total;`,
	"OPL with its model": `range I = 1..2; range J = 1..3;
		float P[I][J] = ...; int T[I][J] = ...; int H[I] = ...;
		dvar boolean x[I][J];
		minimize sum(i in I, j in J) P[i][j] * x[i][j];
		subject to { forall(i in I) sum(j in J) T[i][j] * x[i][j] <= H[i]; }
		P = [[4 2.5 1000] [3 6 5]]; T = ` + pySizes + `; H = [5 6];`,
	"GAMS": `$title Plan
* a comment, with 'quotes
Sets i  agents / new-york, "L A" /
     j  jobs   / t1*t3 / ;
Parameters  lim(i)  what each has
   / new-york 5
     "L A"    6 /
   need(i,j) / new-york.t1 2, new-york.t2 3, new-york.t3 4, "L A".t1*t2 3, "L A".t3 2 /;
TABLE f(j,i) freight
      new-york  "L A"
t1           4      3
t2         2.5      6
t3        1000      5 ;
Binary Variable x(i,j); Variable z; Equations obj, cap(i);
obj.. z =e= sum((i,j), F(j,i)*x(i,j));
cap(i).. sum(j, need(i,j)*x(i,j)) =l= lim(i);
Model m /all/; Solve m using mip minimizing z;`,
	"LINGO": `! A plan; model:
		sets: Job; Agent / 1..2 /: Q; Link(Agent, Job): K, T, X; endsets
		data: Job = a b c; q = 5 6;
		K, T = 4 2  2.5 3  1000 4  3 3  6 3  5 2; enddata
		[OBJ] min = @sum(Link(i,j): K(i,j) * X(i,j));
		@for(Agent(i): [room] @sum(Job(j): T(i,j) * X(i,j)) <= Q(i)); end`,
}

const (
	ampl = `set M; set T; param q {t in T, m in M} >= 0; param h {M, T}; param room {M} >= 0;
		var x {M, T} binary;
		maximize z: -sum {m in M, t in T: h[m,t] > 0} q[t,m] * x[m,t];
		subject to Room {m in M}: room[m] >= sum {t in T} h[m,t] * x[m,t];
`
	amplData = `set M := San-Diego 'New York'; set T := 1a 2a 3a;
		param q: San-Diego 'New York' := 1a 4 3 2a 2.5 6 3a 1000 5;
		param h := [San-Diego,*] 1a 2 2a 3 3a 4 ['New York',*] 1a 3 2a 3 3a 2;
		param room := San-Diego 5, 'New York' 6;`
)

func TestProgramsAndModels(t *testing.T) {
	for name, text := range programs {
		t.Run(name, func(t *testing.T) { expectSame(t, text, nil, plain) })
	}
}

func TestAModelAndItsDataInTwoFiles(t *testing.T) {
	model, data := format.Part{Name: "a.mod", Text: ampl}, format.Part{Name: "a.dat", Text: amplData}
	for _, parts := range [][]format.Part{{model, data}, {data, model}} {
		document, err := format.ReadParts(parts, nil)
		if err != nil || numbersOf(document.Entries[0].Instance) != numbersOf(mustRead(t, plain, nil)) {
			t.Errorf("%s first: %v", parts[0].Name, err)
		}
		joined, _ := format.JoinParts(parts)
		expectSame(t, joined, nil, plain)
	}
}

func TestOtherProblemsInCode(t *testing.T) {
	const knapsack = `{"objective":"max-profit","cost":[[7,8,9],[7,8,9]],"unassignedCost":0,` +
		`"resources":[{"demand":[2,3,4],"capacity":5}]}`
	for _, c := range []struct{ text, want string }{
		{"values = [7, 8, 9]\nweights = [2, 3, 4]\nbin_capacities = [5] * 2", knapsack},
		{"values = [7, 8, 9]\nweights = [2, 3, 4]\nnum_bins = 2\nbin_capacity = 5", knapsack},
		{"p = [7 8 9]; w = [2 3 4]; c = [5 5];", knapsack},
		{"cost = [[4, 3], [2.5, 6], [1000, 5]]\nsize = [2, 3, 4]\ncapacity = 6",
			strings.Replace(sized, "[5,6]", "6", 1)},
		{"INF = float('inf')\ncost = [[1, None], [INF, np.inf], [2, M]]\nmax_jobs=1",
			`{"cost":[[1,null],[null,null],[2,null]],"maxJobs":1}`},
		{`{"costs": [[1, Infinity], [NaN, 2]], "max_tasks": 1}`, `{"cost":[[1,null],[null,2]],"maxJobs":1}`},
		{"c = [[1, 2], [3, 5]]\nmax_tasks = 1\nprob = LpProblem('x', LpMaximize)",
			`{"objective":"max-profit","cost":[[1,2],[3,5]],"maxJobs":1}`},
		{"Set i /a,b/, j /u,v/;\nTable c(i,j)\n   u   v\na      2\nb  3   4;\nParameter maxjobs(i); maxjobs(i) = 1;",
			`{"cost":[[0,2],[3,4]],"maxJobs":1}`},
		{"param p{I,J}; var C; minimize z: C; s.t. l{i in I}: sum{j in J} p[i,j]*x[i,j] <= C;" +
			"data; param p: 1 2 3 := 1 1 2 3 2 4 5 6;",
			`{"objective":"min-max-load","cost":[[1,2,3],[4,5,6]]}`},
		{"param c{I,J}; param f{I}; minimize z: sum{i in I} f[i]*y[i] + sum{i in I, j in J} c[i,j]*x[i,j];" +
			"data; param c: 1 2 3 := a 1 2 3 b 4 5 6; param f := a 7 b 8;",
			`{"cost":[[1,2,3],[4,5,6]],"openCost":[7,8]}`},
	} {
		expectSame(t, c.text, nil, c.want)
	}
}

func TestWhatCodeWorksOutIsAnErrorAndNotSkipped(t *testing.T) {
	const rest = "\nsizes = " + pySizes + "\ncapacity = [5, 6]"
	for _, c := range []struct{ text, want string }{
		{"costs = np.array(" + pyCosts + ") * 2" + rest, `line 1: "costs" is worked out by an expression`},
		{"costs = " + pyCosts + "\ncosts[0][1] = 99" + rest, `line 2: "costs" is worked out by an expression`},
		{"costs = " + pyCosts + "\ncosts = costs / 10" + rest, `line 2: "costs" is worked out by an expression`},
		{"costs = [[4, 2*3, 1], [3, 6, 5]]" + rest, `"costs" is worked out by an expression`},
		{"costs = [[4, 2 + 3, 1], [3, 6, 5]]" + rest, `"costs" is worked out by an expression`},
		{"costs = [[4, 2, 1], [3, 6]]" + rest, `row 2 of "costs" has 2 values`},
		{"costs = [[4, 2, 1], [3, 6, 5]" + rest, `"costs"`},
		{"Cost\n[[1 2 ... 4]\n [3 6 ... 5]]", `is shortened by "..."`},
		{"c = [|4,2,7|3,6,5|]; a = [|2,3,4|3,3,2|]; b = [3*i | i in 1..2];", `"b" is worked out by an expression`},
		{"costs = " + pyCosts + "\nsizes = " + pySizes + "\ncapacity = f()", `line 3: "capacity" is worked out`},
		{ampl, "the model has no tables of data"},
		{strings.Replace(ampl, "q[t,m] *", "q[t,m] * h[m,t] *", 1) + amplData, "the objective multiplies"},
		{strings.Replace(ampl, "{M} >= 0", "{m in M} := 2 * k", 1) + amplData[:strings.LastIndex(amplData, "param")],
			`"room" is worked out`},
		{"Table c(i,j)\n   u   v\na            2\nb  3   4;", `line 3: "2" stands under no heading`},
		{`{"cost": ` + pyCosts + `, "pined": [0, 1, 0]}`, `no field "pined"`},
		{`{"costs": [[1, 2], [3]], "capacities": [3, 3]}`, `row 2 of "costs" has 1 value`},
		{`{"costs": ` + pyCosts + `, "maxJobs": 2}`, `no field "costs"`},
	} {
		expectError(t, c.text, nil, c.want)
	}
}

func TestArraysWithNoKnownNameAreMapped(t *testing.T) {
	text := "foo = " + pyCosts + "\nbar = " + pySizes + "\nbaz = [5, 6]"
	expectError(t, text, nil, "Which table holds the costs?")
	expectSame(t, text, roles("foo", "cost", "bar", "size", "baz", "capacity"), plain)
}
