* Single-source capacitated facility location: choose among 6 depots, A to F, and serve
* each of 16 customers from one open depot, at the least cost of opening and transport.
*
*   open_D       1 if depot D is opened
*   serve_D_C    1 if depot D serves customer C
*   served_C     customer C has exactly one depot
*   capacity_D   the demand that depot D serves fits its capacity, which is 0 unless it is open
*
* All columns lie between integer markers and have no bounds, so they are binary.
NAME facility-location
ROWS
 N  cost
 E  served_1
 E  served_2
 E  served_3
 E  served_4
 E  served_5
 E  served_6
 E  served_7
 E  served_8
 E  served_9
 E  served_10
 E  served_11
 E  served_12
 E  served_13
 E  served_14
 E  served_15
 E  served_16
 L  capacity_A
 L  capacity_B
 L  capacity_C
 L  capacity_D
 L  capacity_E
 L  capacity_F
COLUMNS
    marker       'MARKER'     'INTORG'
    open_A       cost            392   capacity_A     -115
    open_B       cost            412   capacity_B      -89
    open_C       cost            409   capacity_C     -125
    open_D       cost            417   capacity_D     -131
    open_E       cost            392   capacity_E     -127
    open_F       cost            368   capacity_F     -110
    serve_A_1    cost            145   served_1          1
    serve_A_1    capacity_A       24
    serve_A_2    cost            191   served_2          1
    serve_A_2    capacity_A       34
    serve_A_3    cost            102   served_3          1
    serve_A_3    capacity_A       20
    serve_A_4    cost             90   served_4          1
    serve_A_4    capacity_A       26
    serve_A_5    cost            123   served_5          1
    serve_A_5    capacity_A       19
    serve_A_6    cost            131   served_6          1
    serve_A_6    capacity_A       25
    serve_A_7    cost            134   served_7          1
    serve_A_7    capacity_A       26
    serve_A_8    cost            133   served_8          1
    serve_A_8    capacity_A       21
    serve_A_9    cost            152   served_9          1
    serve_A_9    capacity_A       26
    serve_A_10   cost             91   served_10         1
    serve_A_10   capacity_A       15
    serve_A_11   cost             54   served_11         1
    serve_A_11   capacity_A       18
    serve_A_12   cost            128   served_12         1
    serve_A_12   capacity_A       29
    serve_A_13   cost             63   served_13         1
    serve_A_13   capacity_A        8
    serve_A_14   cost            120   served_14         1
    serve_A_14   capacity_A       35
    serve_A_15   cost            118   served_15         1
    serve_A_15   capacity_A       16
    serve_A_16   cost            124   served_16         1
    serve_A_16   capacity_A       27
    serve_B_1    cost            116   served_1          1
    serve_B_1    capacity_B       24
    serve_B_2    cost            179   served_2          1
    serve_B_2    capacity_B       34
    serve_B_3    cost             75   served_3          1
    serve_B_3    capacity_B       20
    serve_B_4    cost             53   served_4          1
    serve_B_4    capacity_B       26
    serve_B_5    cost            117   served_5          1
    serve_B_5    capacity_B       19
    serve_B_6    cost             97   served_6          1
    serve_B_6    capacity_B       25
    serve_B_7    cost            150   served_7          1
    serve_B_7    capacity_B       26
    serve_B_8    cost            108   served_8          1
    serve_B_8    capacity_B       21
    serve_B_9    cost            115   served_9          1
    serve_B_9    capacity_B       26
    serve_B_10   cost             70   served_10         1
    serve_B_10   capacity_B       15
    serve_B_11   cost             36   served_11         1
    serve_B_11   capacity_B       18
    serve_B_12   cost             99   served_12         1
    serve_B_12   capacity_B       29
    serve_B_13   cost             57   served_13         1
    serve_B_13   capacity_B        8
    serve_B_14   cost            158   served_14         1
    serve_B_14   capacity_B       35
    serve_B_15   cost             99   served_15         1
    serve_B_15   capacity_B       16
    serve_B_16   cost            107   served_16         1
    serve_B_16   capacity_B       27
    serve_C_1    cost            111   served_1          1
    serve_C_1    capacity_C       24
    serve_C_2    cost             29   served_2          1
    serve_C_2    capacity_C       34
    serve_C_3    cost            161   served_3          1
    serve_C_3    capacity_C       20
    serve_C_4    cost            178   served_4          1
    serve_C_4    capacity_C       26
    serve_C_5    cost              9   served_5          1
    serve_C_5    capacity_C       19
    serve_C_6    cost            136   served_6          1
    serve_C_6    capacity_C       25
    serve_C_7    cost             85   served_7          1
    serve_C_7    capacity_C       26
    serve_C_8    cost             99   served_8          1
    serve_C_8    capacity_C       21
    serve_C_9    cost            213   served_9          1
    serve_C_9    capacity_C       26
    serve_C_10   cost            129   served_10         1
    serve_C_10   capacity_C       15
    serve_C_11   cost            139   served_11         1
    serve_C_11   capacity_C       18
    serve_C_12   cost            258   served_12         1
    serve_C_12   capacity_C       29
    serve_C_13   cost             20   served_13         1
    serve_C_13   capacity_C        8
    serve_C_14   cost            179   served_14         1
    serve_C_14   capacity_C       35
    serve_C_15   cost             80   served_15         1
    serve_C_15   capacity_C       16
    serve_C_16   cost             64   served_16         1
    serve_C_16   capacity_C       27
    serve_D_1    cost            216   served_1          1
    serve_D_1    capacity_D       24
    serve_D_2    cost            316   served_2          1
    serve_D_2    capacity_D       34
    serve_D_3    cost            124   served_3          1
    serve_D_3    capacity_D       20
    serve_D_4    cost            135   served_4          1
    serve_D_4    capacity_D       26
    serve_D_5    cost            193   served_5          1
    serve_D_5    capacity_D       19
    serve_D_6    cost            196   served_6          1
    serve_D_6    capacity_D       25
    serve_D_7    cost            223   served_7          1
    serve_D_7    capacity_D       26
    serve_D_8    cost            195   served_8          1
    serve_D_8    capacity_D       21
    serve_D_9    cost            184   served_9          1
    serve_D_9    capacity_D       26
    serve_D_10   cost            106   served_10         1
    serve_D_10   capacity_D       15
    serve_D_11   cost             69   served_11         1
    serve_D_11   capacity_D       18
    serve_D_12   cost            128   served_12         1
    serve_D_12   capacity_D       29
    serve_D_13   cost             91   served_13         1
    serve_D_13   capacity_D        8
    serve_D_14   cost            221   served_14         1
    serve_D_14   capacity_D       35
    serve_D_15   cost            165   served_15         1
    serve_D_15   capacity_D       16
    serve_D_16   cost            220   served_16         1
    serve_D_16   capacity_D       27
    serve_E_1    cost            150   served_1          1
    serve_E_1    capacity_E       24
    serve_E_2    cost            132   served_2          1
    serve_E_2    capacity_E       34
    serve_E_3    cost            147   served_3          1
    serve_E_3    capacity_E       20
    serve_E_4    cost            149   served_4          1
    serve_E_4    capacity_E       26
    serve_E_5    cost             85   served_5          1
    serve_E_5    capacity_E       19
    serve_E_6    cost            153   served_6          1
    serve_E_6    capacity_E       25
    serve_E_7    cost             54   served_7          1
    serve_E_7    capacity_E       26
    serve_E_8    cost            137   served_8          1
    serve_E_8    capacity_E       21
    serve_E_9    cost            206   served_9          1
    serve_E_9    capacity_E       26
    serve_E_10   cost            124   served_10         1
    serve_E_10   capacity_E       15
    serve_E_11   cost            105   served_11         1
    serve_E_11   capacity_E       18
    serve_E_12   cost            210   served_12         1
    serve_E_12   capacity_E       29
    serve_E_13   cost             51   served_13         1
    serve_E_13   capacity_E        8
    serve_E_14   cost             44   served_14         1
    serve_E_14   capacity_E       35
    serve_E_15   cost            118   served_15         1
    serve_E_15   capacity_E       16
    serve_E_16   cost            101   served_16         1
    serve_E_16   capacity_E       27
    serve_F_1    cost             38   served_1          1
    serve_F_1    capacity_F       24
    serve_F_2    cost            163   served_2          1
    serve_F_2    capacity_F       34
    serve_F_3    cost            107   served_3          1
    serve_F_3    capacity_F       20
    serve_F_4    cost            142   served_4          1
    serve_F_4    capacity_F       26
    serve_F_5    cost             99   served_5          1
    serve_F_5    capacity_F       19
    serve_F_6    cost             67   served_6          1
    serve_F_6    capacity_F       25
    serve_F_7    cost            214   served_7          1
    serve_F_7    capacity_F       26
    serve_F_8    cost             27   served_8          1
    serve_F_8    capacity_F       21
    serve_F_9    cost            128   served_9          1
    serve_F_9    capacity_F       26
    serve_F_10   cost             80   served_10         1
    serve_F_10   capacity_F       15
    serve_F_11   cost            123   served_11         1
    serve_F_11   capacity_F       18
    serve_F_12   cost            209   served_12         1
    serve_F_12   capacity_F       29
    serve_F_13   cost             31   served_13         1
    serve_F_13   capacity_F        8
    serve_F_14   cost            314   served_14         1
    serve_F_14   capacity_F       35
    serve_F_15   cost              7   served_15         1
    serve_F_15   capacity_F       16
    serve_F_16   cost            110   served_16         1
    serve_F_16   capacity_F       27
    marker       'MARKER'     'INTEND'
RHS
    rhs          served_1          1
    rhs          served_2          1
    rhs          served_3          1
    rhs          served_4          1
    rhs          served_5          1
    rhs          served_6          1
    rhs          served_7          1
    rhs          served_8          1
    rhs          served_9          1
    rhs          served_10         1
    rhs          served_11         1
    rhs          served_12         1
    rhs          served_13         1
    rhs          served_14         1
    rhs          served_15         1
    rhs          served_16         1
ENDATA
