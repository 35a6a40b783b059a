openapi: 3.0.3
info: { title: Shelter, version: '1' }
paths:
  /pets:
    get:
      operationId: list-pets
      summary: Lists the pets.
      parameters:
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }
        - {
            name: ids,
            in: query,
            explode: false,
            schema: { type: array, items: { type: integer } },
          }
        - {
            name: status,
            in: query,
            schema: { type: array, items: { $ref: '#/components/schemas/status' } },
          }
        - { name: X-Dry-Run, in: header, schema: { type: boolean } }
        - { name: Authorization, in: header, required: true, schema: { type: string } }
      responses:
        '200':
          description: The pets
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Pet' } }
        default: { $ref: '#/components/responses/Failure' }
  /owners/{owner_id}:
    parameters:
      - { name: owner_id, in: path, required: true, schema: { type: integer } }
    put:
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Owner' }
      responses:
        '204': { description: Saved }
        4XX: { $ref: '#/components/responses/Failure' }
components:
  responses:
    Failure:
      description: A failure
      content:
        application/problem+json:
          schema:
            type: object
            required: [title]
            properties: { title: { type: string } }
  schemas:
    status:
      type: string
      enum: [available, adopted]
    Channel:
      type: string
      x-extensible-enum: [email, sms]
    Address:
      type: object
      nullable: true
      required: [city]
      properties:
        city: { type: string, minLength: 1 }
    Owner:
      description: Someone who has adopted a pet.
      type: object
      required: [id, full_name, password, phone]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        full_name: { type: string, description: As on their passport. }
        password: { type: string, writeOnly: true }
        email: { type: string, format: email }
        phone: { type: string, nullable: true }
        joined_at: { type: string, format: date-time, nullable: true }
        address: { $ref: '#/components/schemas/Address' }
        channel: { $ref: '#/components/schemas/Channel' }
        referrer: { $ref: '#/components/schemas/Owner' }
    Pet:
      type: object
      required: [kind, name]
      discriminator: { propertyName: kind }
      properties:
        kind: { type: string, enum: [Cat, Dog] }
        name: { type: string }
        status: { $ref: '#/components/schemas/status' }
    Cat:
      allOf:
        - $ref: '#/components/schemas/Pet'
        - required: [lives]
          properties:
            lives: { type: integer, maximum: 9 }
    Dog:
      allOf:
        - $ref: '#/components/schemas/Pet'
        - properties:
            tricks: { type: array, uniqueItems: true, items: { type: string } }
