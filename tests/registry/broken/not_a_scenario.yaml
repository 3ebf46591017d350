C_bath: 2 g/L
