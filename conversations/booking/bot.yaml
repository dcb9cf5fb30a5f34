# A restaurant's front desk. Run it with:
#   repartee chat conversations/booking --module conversations/booking/actions.mjs
name: booking
sentences: true
timeout: 30m

entities:
  branch:
    Old Town: [centre, downtown]
    Harbour: [harbor, waterfront, the docks]
  extra:
    cake: [birthday cake]
    flowers: []
    high chair: [highchair]

responses:
  - name: welcome # also run by bot.trigger('welcome') when a visitor arrives
    commands: '^(hello|hi|hey|good (morning|evening))\W*$'
    say: { text: Welcome to the Copper Pot., buttons: [Book a table, Opening hours] }
  - name: reminder
    when: vars.reference
    say: 'A reminder of your table on {{ vars.date | date: "%A" }} at {{ vars.time }}.'
  - name: book
    commands: '\b(book|reserve|reservation|table)\b'
    next: table
  - name: hours
    anywhere: true
    keywords: [[open, opening, close], [when, time, hours]]
    say: We serve from noon to ten, every day.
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
        title: restaurant
        ask: Which restaurant?
        buttons: [Old Town, Harbour]
        invalid: We have two.
      guests:
        type: number
        title: party size
        integer: true
        min: 1
        max: 12
        after: [for]
        before: [people, guests, of us]
        ask: For how many?
        invalid: Our tables take one to twelve.
      date: { type: date, min: today, max: in 90 days, ask: Which day?, invalid: We book up to 90 days ahead. }
      time: { type: time, min: '12:00', max: '21:00', ask: What time?, invalid: We seat guests from noon to nine. }
      setMenu:
        type: boolean
        when: vars.guests > 6
        ask: Would your party like the set menu?
        buttons: [Yes, No]
      name: { type: name, after: [under], ask: Under what name? }
      phone: { type: phone, region: GB, optional: true, ask: A phone number?, buttons: [Skip] }
      extras: { type: extra, many: true, optional: true, ask: 'Cake, flowers or a high chair?', buttons: [None] }
    confirm:
      text: >-
        {{ vars.branch }}, {{ vars.guests }} on {{ vars.date | date: "%A %-d %B" }} at {{ vars.time }}, for {{ vars.name }}
        {%- if vars.phone %} ({{ vars.phone }}){% endif %}
        {%- if vars.setMenu %}, set menu{% endif %}
        {%- if vars.extras %}, with {{ vars.extras | join: " and " }}{% endif %}. Shall I book it?
      buttons: [Yes, No]
    done:
      action: book
      say: Booked. Your reference is {{ vars.reference }}.
    declined: Nothing is booked.
    giveUp: Let's leave it there. Say "call me" and a person will help.

  call:
    slots:
      phone: { type: phone, region: GB, ask: On which number?, invalid: That is no phone number. }
    done: We will call {{ vars.phone }} within the hour.
