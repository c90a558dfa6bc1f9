* A linear program: the cheapest blend of five ingredients for one tonne of animal feed,
* with at least 20% protein, at least 3% fat and at most 6.5% fibre.
* Each column is the share of its ingredient; bran and rapeseed are limited.
NAME feed-blend
ROWS
 N  cost
 E  total
 G  protein
 G  fat
 L  fibre
COLUMNS
    barley       cost             21   total             1
    barley       protein          11   fat               2
    barley       fibre             5
    maize        cost             24   total             1
    maize        protein           9   fat               4
    maize        fibre             2
    soy          cost             43   total             1
    soy          protein          44   fat               2
    soy          fibre             6
    bran         cost             16   total             1
    bran         protein          15   fat               4
    bran         fibre            11
    rapeseed     cost             31   total             1
    rapeseed     protein          34   fat               3
    rapeseed     fibre            12
RHS
    rhs          total             1
    rhs          protein          20
    rhs          fat               3
    rhs          fibre           6.5
BOUNDS
 UP bound        bran           0.25
 UP bound        rapeseed       0.15
ENDATA
