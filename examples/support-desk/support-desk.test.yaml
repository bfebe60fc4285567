# `orch test` runs these offline. `orch test --record` asks the endpoint in .env, and saves its answers.

record: [model_is_set, complete]

defaults:
  env: { DESK_FOLDER: null }
  mocks:
    read_tickets:
      returns:
        - { name: cold.txt, text: The light blinks red after a night outside. Is it broken? }
    send: null

cases:
  - name: the model's answer is sent with its source
    answers: [y]
    expect:
      calls:
        complete: [{ prompt: !contains too cold or too hot to charge }]
        send: [{ name: cold.txt, reply: !contains '[1] charging.md: The light blinks red' }]
      output:
        contains: Draft (written by the model)

  - name: with no endpoint the best passage is quoted
    mocks: { model_is_set: false }
    answers: [y]
    expect:
      calls:
        complete: 0
        send: [{ reply: !contains too cold or too hot to charge }]
      output:
        contains: quoted because no model is set

  - name: an answer that cites a passage it never saw is not offered
    mocks: { model_is_set: true, complete: 'We will send you a free lantern [7].' }
    answers: [n]
    expect:
      output:
        contains: was not backed by the documents
        excludes: free lantern

  - name: a dropped connection is tried again
    mocks:
      model_is_set: true
      complete:
        - raises: ConnectionResetError
        - Let it warm up indoors [1].
    answers: [y]
    expect:
      memory: { sent: 1 }

  - name: nothing is sent without a yes
    mocks: { model_is_set: false }
    answers: [maybe, n]
    expect:
      tasks: [..., show, Reviewer.ask, Reviewer.ask, settle, sum_up]
      calls: { send: 0 }
      memory: { left_for_a_person: [cold.txt] }

  - name: a ticket that the documents do not cover goes to a person
    mocks:
      read_tickets:
        returns: [{ name: club.txt, text: Would you sponsor our rowing club? }]
    expect:
      agents: [Librarian, Reviewer]
      memory: { left_for_a_person: [club.txt] }
