* A knapsack: pack the most valuable choice of eight items that weighs at most 22.
* Each column is 1 if its item is packed.
NAME knapsack
OBJSENSE
    MAX
ROWS
 N  value
 L  weight
COLUMNS
    marker       'MARKER'     'INTORG'
    tent         value            60   weight            9
    stove        value            32   weight            5
    camera       value            45   weight            6
    rope         value            18   weight            3
    lantern      value            20   weight            4
    books        value            25   weight            7
    radio        value            14   weight            2
    chair        value            30   weight            8
    marker       'MARKER'     'INTEND'
RHS
    rhs          weight           22
BOUNDS
 BV bound        tent
 BV bound        stove
 BV bound        camera
 BV bound        rope
 BV bound        lantern
 BV bound        books
 BV bound        radio
 BV bound        chair
ENDATA
