// Package programme writes a model with [search.Rules] as a programme in variables of 0 or 1, and propagates them.
//
// There is a variable x(i,j) for each allowed pair, and an opener z(i) for each agent that may close.
//
//	minimise    offset + Σ c(i,j) x(i,j) + Σ f(i) z(i)
//	subject to  r(j), or 0 if it may stay out  ≤  Σi x(i,j)           ≤  r(j)           for each job
//	            l(i,k) z(i)                    ≤  Σj a(i,j,k) x(i,j)  ≤  b(i,k) z(i)    for each agent and resource
//	                                              Σj∈G x(i,j)         ≤  z(i)           for each agent and group apart
//	                                              x(i,j)              ≤  z(i)
//
// An agent that cannot close has 1 for its z(i). A job's costs are measured from the price of an empty place, or from
// its cheapest agent, and the offset makes up for that.
//
// An agent may be open with no job here. That costs no less than closing it, unless f(i) is negative, and then a row
// asks for a job. Further rows on the openers alone say that the open agents have room for all jobs between them.
// They follow from the rest, but a relaxation that keeps them whole gains much.
//
// A [Domain] holds the variables that a search has fixed. [Domain.Restrict] makes a smaller programme of the others.
package programme
