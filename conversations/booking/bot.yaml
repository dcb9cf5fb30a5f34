# A restaurant's front desk. Run it with:
#   repartee chat conversations/booking --module conversations/booking/actions.mjs
name: booking
sentences: true
timeout: 30m

entities:
  branch:
    Old Town: [centre, downtown]
    Harbour: [harbor, waterfront, the docks]
  reference: '/\bB\d{4}\b/i'

responses:
  - name: welcome # also run by bot.trigger('welcome') when a visitor arrives
    commands: '^(hello|hi|hey|good (morning|evening))\W*$'
    say: { text: Welcome to the Copper Pot., buttons: [Book a table, Opening hours] }
  - name: reminder
    when: vars.reference
    say: 'A reminder of your table on {{ vars.date | date: "%A" }} at {{ vars.time }}.'
  - name: look-up
    phrases: '[please] (check|find|look up) [my] [booking] {reference:reference}'
    action: lookUp
  - name: book
    commands: '\b(book|reserve|reservation|table)\b'
    next: table
  - name: hours
    anywhere: true
    keywords: [[open, opening, close], [when, time, hours]]
    say: We serve from noon to ten, Tuesday to Sunday.
  - name: call-back
    anywhere: true
    commands: '\b(call|ring|phone) me\b'
    next: call
  - name: stop
    anywhere: true
    phrases: (stop|cancel|never mind|forget it) [please]
    say: All right, nothing is booked.
    next: end
  - name: commandNotFound
    say: I can book a table, give our hours, or have someone call you.

chains:
  table:
    slots:
      branch:
        type: branch
        ask: Which restaurant?
        buttons: [Old Town, Harbour]
        invalid: We have two.
      guests:
        type: number
        integer: true
        min: 1
        max: 12
        after: [for]
        before: [people, guests, of us]
        ask: For how many?
        invalid: Our tables take one to twelve.
      date: { type: date, ask: Which day?, invalid: 'Try "Friday" or "3 May".', validate: openThatDay }
      time: { type: time, ask: What time?, invalid: 'Try "7pm".', validate: openAtThatTime }
      setMenu:
        type: boolean
        when: vars.guests > 6
        ask: Would your party like the set menu?
        buttons: [Yes, No]
      name: { type: text, after: [under, name is], max: 60, ask: Under what name?, invalid: A shorter name please. }
    done:
      say:
        text: '{{ vars.branch }}, {{ vars.guests }} on {{ vars.date | date: "%A %-d %B" }} at {{ vars.time }}, for {{ vars.name }}. Shall I book it?'
        buttons: [Yes, No]
      next: confirm
    giveUp: Let's leave it there. Say "call me" and a person will help.

  confirm:
    retries: 2
    giveUp: I have booked nothing.
    responses:
      - name: yes
        commands: '^(yes|yeah|sure|ok|please)\b'
        action: book
        say: Booked. Your reference is {{ vars.reference }}.
      - { name: no, commands: '^(no|nope)\b', say: Let's start again., next: table }
      - { name: commandNotFound, say: { text: Shall I book it?, buttons: [Yes, No] } }

  call:
    slots:
      phone: { type: text, min: 5, max: 20, ask: On which number?, invalid: That is no phone number. }
    done: We will call {{ vars.phone }} within the hour.
