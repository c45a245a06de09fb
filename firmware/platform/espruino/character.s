; The character bus. Follows strobe.s. Each entry takes the routine's memory in r0.
;
; More of that memory:
;   12  the address of the dictionary's newest entry
;   16  bit-band address of RS
;   36  that of the fifth data pin, so 0 on the 4-bit bus
;   56  how many cells the last text had
;   60  the offset of the character that it lacked
;   64  what DDRAM holds
;  168  the last text's first 80 cells
;  248  the stage: 128 bytes, in which the caller puts a text or data
;
; An entry in the dictionary is a character's length and its bytes, then a count and that many cells. A count of 255
; means that the character is forgotten. A length of 0 ends the dictionary.

  b update
  b from_stage

; update(r1 address, r2 the first cell, r3 width)
update:
  push {r4, r5, r6, r7, lr}
  mov r4, r1            ; this address
  mov r5, r2            ; its cell
  add r6, r1, r3        ; the end
  mov r7, #255          ; where the controller's address counter is
  mov r3, r0
next_address:
  cmp r4, r6
  bcs finished
  mov r2, #32           ; a space
  ldr r0, [r3, #56]
  cmp r5, r0
  bcs compare_cell
  mov r0, #168
  add r0, r0, r5
  ldrb r2, [r3, r0]
compare_cell:
  mov r0, #64
  add r0, r0, r4
  ldrb r1, [r3, r0]
  cmp r1, r2
  beq unchanged
  strb r2, [r3, r0]
  cmp r7, r4
  beq addressed
  mov r0, #128          ; SET_DDRAM_ADDRESS
  orr r0, r4
  mov r1, #0
  bl send
addressed:
  mov r0, r2
  mov r1, #1
  bl send
  add r7, r4, 1
unchanged:
  add r4, #1
  add r5, #1
  b next_address
finished:
  pop {r4, r5, r6, r7, lr}

; from_stage(r1 how many of its bytes, r2 what to do). A job of 0, 1 or 2 sends them, as `send` says. A higher one is the
; offset of the dictionary's newest entry: it encodes them, and returns the number of cells, or -1.
from_stage:
  push {r4, r5, r6, r7, lr}
  mov r3, r0
  cmp r2, #2
  bhi encode
  mov r4, #248
  add r5, r4, r1
  mov r1, r2
next_byte:
  cmp r4, r5
  beq finished
  ldrb r0, [r3, r4]
  bl send
  add r4, #1
  b next_byte

encode:
  add r2, r2, r3
  str r2, [r3, #12]
  mov r4, #248
  add r4, r4, r3        ; this character
  add r0, r4, r1
  push {r0}             ; the text's end
  mov r6, #0            ; the number of cells
  cmp r1, #128
  bhi unknown
next_character:
  ldr r0, [sp, #0]
  cmp r4, r0
  beq encoded
  ldrb r0, [r4, #0]
  cmp r0, #92           ; a backslash
  beq look_up
  mov r1, r0
  sub r1, #32
  cmp r1, #90           ; from a space to z
  bhi look_up
  bl add_cell
  add r4, #1
  b next_character

look_up:
  ldr r7, [r3, #12]
next_entry:
  ldrb r2, [r7, #0]     ; its length
  cmp r2, #0
  beq unknown
  add r7, #1
  mov r1, r2
compare_byte:           ; the last one first, since neighbours in an alphabet differ there
  sub r1, #1
  bmi found
  ldrb r0, [r7, r1]
  ldrb r5, [r4, r1]
  cmp r0, r5
  beq compare_byte
  add r7, r7, r2
  ldrb r0, [r7, #0]
  add r7, #1
  cmp r0, #255
  beq next_entry
  add r7, r7, r0
  b next_entry
found:
  add r5, r4, r2
  ldr r0, [sp, #0]
  cmp r5, r0
  bhi unknown           ; the match ran on into an earlier text
  add r7, r7, r2
  ldrb r2, [r7, #0]     ; its count
  cmp r2, #255
  beq unknown
  mov r4, r5
next_of_entry:
  sub r2, #1
  bmi next_character
  add r7, #1
  ldrb r0, [r7, #0]
  bl add_cell
  b next_of_entry

unknown:
  sub r4, r4, r3
  sub r4, #248
  str r4, [r3, #60]
  mov r6, #0
  sub r6, #1
encoded:
  str r6, [r3, #56]
  pop {r0}
  mov r0, r6
  pop {r4, r5, r6, r7, lr}

add_cell:               ; the one in r0. Changes r1.
  cmp r6, #80
  bcs counted
  mov r1, #168
  add r1, r1, r6
  strb r0, [r3, r1]
counted:
  add r6, #1
  bx lr

; Sends the byte in r0, and pauses. r1 is 0 for an instruction, 1 for data and 2 for a lone strobe. Changes nothing.
send:
  push {r0, r2, lr}
  ldr r2, [r3, #16]
  str r1, [r2]          ; RS takes bit 0
  ldr r2, [r3, #36]
  cmp r2, #0
  bne last_strobe
  lsr r0, r0, #4
  bl strobe
  cmp r1, #2
  beq pause
  ldr r0, [sp, #0]
last_strobe:
  bl strobe
pause:
  ldr r0, [r3, #4]
  bl spin
  pop {r0, r2, lr}
